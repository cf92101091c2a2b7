import './about.css';
import { ChevronRight } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { Credit } from '../../engine/node/credits/credits';
import { service } from '../service/client';
import { useQuery } from '../service/use-query';
import { t } from './messages';

const LicenceMarkdown = lazy(() => import('./markdown'));

function CreditItem({ credit: { name, licence, text, isMarkdown } }: { credit: Credit }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <li>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <ChevronRight size={13} className="muted" />
          {name}{' '}
          <span className="muted" lang="en">
            {licence}
          </span>
        </summary>
        {isOpen && (
          <div className="licence" lang="en">
            <Suspense>{isMarkdown ? <LicenceMarkdown text={text} /> : <pre>{text}</pre>}</Suspense>
          </div>
        )}
      </details>
    </li>
  );
}

function askCredits(): ReturnType<typeof service.credits> {
  return service.credits();
}

export function AboutView(): ReactNode {
  const { value, failure } = useQuery(askCredits);
  if (!value) return <p className="empty">{failure}</p>;
  return (
    <div className="scroll about">
      <div className="row">
        <img src="icon.svg" alt="" width={44} height={44} />
        <div>
          <h2>{t('version', { version: value.version })}</h2>
          <p className="muted">{t('tagline')}</p>
        </div>
      </div>
      {(['data', 'bundled', 'libraries'] as const).map((group) => (
        <section key={group} aria-label={t(group)}>
          <h3 className="caption">{t(group)}</h3>
          <ul>
            {value[group].map((credit) => (
              <CreditItem key={credit.name} credit={credit} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
