import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button';
import { kindOf, useLayout } from '../state/layout';
import { useOpeningFailure, useWorkspace } from '../state/workspace';
import { Boundary } from './boundary';
import { DocumentTabs } from './document-tabs';
import { Insets } from './insets';
import { t } from './messages';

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
  const active = useLayout((layout) => layout.active);
  const folder = useWorkspace((workspace) => workspace?.folder);
  const kind = active && kindOf(active);
  return (
    <div className="column documents">
      <DocumentTabs />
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
