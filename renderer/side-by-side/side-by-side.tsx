import './side-by-side.css';
import { type ReactNode, useEffect, useState } from 'react';
import type { Target } from '../../engine/node/targets/target-service';
import type { Translation } from '../../engine/trace/trace';
import { service } from '../service/client';
import type { Answer } from '../service/use-query';
import { attempt } from '../state/notices';
import { asOneLine, usePreview } from '../state/preview';
import { useWorkspace } from '../state/workspace';
import { languageName } from '../widgets/language-name';
import { t } from './messages';
import { TargetTrace } from './target-trace';
import { useTranslations } from './use-translations';

interface RowProps {
  readonly target: Target;
  readonly answer: Answer<Translation> | undefined;
  readonly isStale: boolean;
  readonly isChosen: boolean;
  choose(): void;
}

function TargetRow({ target, answer, isStale, isChosen, choose }: RowProps): ReactNode {
  const failure = answer?.failure ?? answer?.value?.refusal;
  return (
    <li>
      <button
        type="button"
        className="target-row"
        aria-pressed={isChosen}
        aria-busy={isStale}
        onClick={choose}
      >
        <span className="target-name">
          {languageName(target.language)} <br />
          <small className="muted">{target.name}</small>
          {answer?.value?.complete === false && <span className="badge warning">{t('incomplete')}</span>}
        </span>
        {!answer && <span className="muted">{t('loading')}</span>}
        {failure && <span className="error">{failure}</span>}
        {answer?.value && !failure && (
          <span className="target-text" lang={target.language}>
            {answer.value.translation}
          </span>
        )}
      </button>
    </li>
  );
}

export function SideBySide(): ReactNode {
  const language = useWorkspace((workspace) => workspace?.source) ?? '';
  const source = asOneLine(usePreview((preview) => preview.source));
  const [targets, setTargets] = useState<readonly Target[]>();
  const [chosen, setChosen] = useState<string>();
  useEffect(() => void attempt(async () => setTargets(await service.targets(language))), [language]);
  const answers = useTranslations(targets, source);

  if (targets?.length === 0) return <p className="empty">{t('noTargets')}</p>;
  if (source.trim() === '') return <p className="empty">{t('noSentence')}</p>;
  const traced = targets?.some(({ name }) => name === chosen) && answers.get(chosen ?? '')?.value;
  return (
    <div className="column side-by-side">
      <ul className="targets" aria-label={t('targets')}>
        {targets?.map((target) => {
          const answer = answers.get(target.name);
          return (
            <TargetRow
              key={target.name}
              target={target}
              answer={answer}
              isStale={!answer?.failure && answer?.value?.source !== source}
              isChosen={target.name === chosen}
              choose={() => setChosen(target.name)}
            />
          );
        })}
      </ul>
      {chosen && traced ? (
        <TargetTrace name={chosen} translation={traced} />
      ) : (
        <p className="empty">{t('choose')}</p>
      )}
    </div>
  );
}
