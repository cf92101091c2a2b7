import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { CommandButton } from '../commands/command-button';
import { closeDocument, kindOf, type OpenDocument, useLayout } from '../state/layout';
import { attempt } from '../state/notices';
import { useOpeningFailure, useWorkspace } from '../state/workspace';
import { IconButton } from '../widgets/buttons';
import { Boundary } from './boundary';
import { Insets } from './insets';
import { t } from './messages';
import { keepingFocus } from './regions';

function DocumentTab({ document, isActive }: { document: OpenDocument; isActive: boolean }): ReactNode {
  const tab = useRef<HTMLLIElement>(null);
  const kind = kindOf(document);
  const title = kind?.title(document.name);
  const close = (): Promise<void> => attempt(() => keepingFocus(() => closeDocument(document)));
  useEffect(() => {
    if (isActive) tab.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isActive]);
  return (
    <li ref={tab} className="document-tab" data-active={isActive || undefined}>
      <button
        type="button"
        title={document.name || title}
        aria-current={isActive}
        onClick={() => useLayout.setState({ active: document })}
        onAuxClick={({ button }) => button === 1 && close()}
      >
        {title}
        {kind?.Badge && <kind.Badge name={document.name} />}
      </button>
      <IconButton icon={X} label={`${t('closeTab')}: ${title}`} onClick={close} />
    </li>
  );
}

const WITH_RULESET = ['file.new', 'view.dictionary', 'text-file.show', 'palette.show'];
const WITHOUT_RULESET = ['ruleset.open', 'ruleset.new'];

function NoDocument(): ReactNode {
  const isOpen = useWorkspace((workspace) => workspace !== undefined);
  const failure = useOpeningFailure();
  if (!isOpen && failure === undefined)
    return (
      <p className="empty" role="status">
        {t('loading')}
      </p>
    );
  return (
    <div className="empty">
      {isOpen ? (
        <p>{t('noDocument')}</p>
      ) : (
        <p className="error" role="alert">
          {failure}
        </p>
      )}
      <div className="suggested-commands">
        {(isOpen ? WITH_RULESET : WITHOUT_RULESET).map((id) => (
          <CommandButton key={id} id={id} className="list-row" />
        ))}
      </div>
    </div>
  );
}

export function DocumentArea(): ReactNode {
  const documents = useLayout((layout) => layout.documents);
  const active = useLayout((layout) => layout.active);
  const folder = useWorkspace((workspace) => workspace?.folder);
  const kind = active && kindOf(active);
  return (
    <div className="column documents">
      <ul className="document-tabs" aria-label={t('documents')}>
        {documents.map((document) => (
          <DocumentTab
            key={`${document.kind} ${document.name}`}
            document={document}
            isActive={document === active}
          />
        ))}
      </ul>
      <div className="column document">
        {kind ? (
          <Boundary key={`${folder} ${kind.kind}`}>
            <kind.View name={active.name} />
          </Boundary>
        ) : (
          <NoDocument />
        )}
      </div>
      <Insets at="under-documents" />
    </div>
  );
}
