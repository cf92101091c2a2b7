import { type ReactNode, useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useWorkspace } from '../state/workspace';
import { languageName } from '../widgets/language-name';
import { Insets } from './insets';
import { t } from './messages';

/** Names the open ruleset, here and in the window's title. */
function RulesetStatus(): ReactNode {
  const { name, folder, source, target, readOnly, isUnsaved } = useWorkspace(
    useShallow((workspace) => {
      const { name, folder, source, target, readOnly, files } = workspace ?? {};
      return { name, folder, source, target, readOnly, isUnsaved: files?.some(({ unsaved }) => unsaved) };
    }),
  );
  useEffect(() => {
    if (name) document.title = `${isUnsaved ? '● ' : ''}${name} – Tsugiki`;
  }, [name, isUnsaved]);
  return (
    <>
      <strong className="clipped" title={folder}>
        {name}
      </strong>
      {source && target && (
        <span className="clipped">
          {t('direction', { source: languageName(source), target: languageName(target) })}
        </span>
      )}
      {readOnly && (
        <span className="warning clipped" title={readOnly}>
          {t('readOnly', { reason: readOnly })}
        </span>
      )}
    </>
  );
}

export function StatusBar(): ReactNode {
  return (
    <footer className="status-bar">
      <RulesetStatus />
      <span className="spacer" />
      <Insets at="status-bar" />
    </footer>
  );
}
