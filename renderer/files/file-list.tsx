import './files.css';
import { FilePlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Header, ListBox, ListBoxItem, ListBoxSection, type Selection } from 'react-aria-components';
import type { RuleFileSummary } from '../../engine/node/service/service';
import { activeFile, openFile, useLayout } from '../state/layout';
import { useWorkspace } from '../state/workspace';
import { IconButton } from '../widgets/buttons';
import { SearchField } from '../widgets/fields';
import { FileMarks } from './file-marks';
import { t } from './messages';
import { newFile } from './new-file';

function shortName({ file, ruleset }: RuleFileSummary): string {
  return file.slice(ruleset.length + 1).replace(/^rules\/|\.rules$/g, '');
}

function Layer({ ruleset, files }: { ruleset: string; files: readonly RuleFileSummary[] }): ReactNode {
  return (
    <ListBoxSection className="file-layer">
      <Header className="row caption">
        <span className="clipped">{ruleset}</span>
        {files[0]?.origin !== 'own' && <span className="badge">{t('inherited')}</span>}
      </Header>
      {files.map((summary) => (
        <ListBoxItem key={summary.file} id={summary.file} textValue={shortName(summary)} className="list-row">
          <span className="clipped spacer">{shortName(summary)}</span>
          {summary.origin === 'shadowed' && <span className="badge accent">{t('shadowed')}</span>}
          <FileMarks name={summary.file} />
        </ListBoxItem>
      ))}
    </ListBoxSection>
  );
}

function openSelected(selection: Selection): void {
  const [file] = selection;
  if (file !== undefined) openFile(String(file));
}

/**
 * The rulesets of some files: the user's own, the pair that is being translated, the others from the
 * nearest, and last the tables that scripts derive. The service lists the most distant ancestor first.
 */
function inOrderOfUse(files: readonly RuleFileSummary[], pair: string): string[] {
  const rank = ({ origin, ruleset }: RuleFileSummary): number =>
    [origin === 'own', ruleset === pair, !ruleset.startsWith('derived/'), true].indexOf(true);
  return [
    ...new Set(
      [...files]
        .reverse()
        .sort((a, b) => rank(a) - rank(b))
        .map(({ ruleset }) => ruleset),
    ),
  ];
}

export function FileList(): ReactNode {
  const files = useWorkspace((workspace) => workspace?.files);
  const active = useLayout(activeFile);
  const [filter, setFilter] = useState('');
  const shown = files?.filter(({ file }) => file.toLowerCase().includes(filter.trim().toLowerCase())) ?? [];
  const pair = useWorkspace((workspace) => `${workspace?.source}-${workspace?.target}`);
  const layers = inOrderOfUse(shown, pair);
  return (
    <>
      <div className="toolbar">
        <SearchField label={t('filter')} onSearch={setFilter} />
        <IconButton icon={FilePlus} label={t('newFileTitle')} onClick={newFile} />
      </div>
      {files && shown.length === 0 && <p className="empty">{t('noMatch')}</p>}
      {shown.length > 0 && (
        <ListBox
          className="scroll"
          aria-label={t('ruleFiles')}
          selectionMode="single"
          disallowEmptySelection
          selectedKeys={active ? [active] : []}
          onSelectionChange={openSelected}
        >
          {layers.map((ruleset) => (
            <Layer key={ruleset} ruleset={ruleset} files={shown.filter((file) => file.ruleset === ruleset)} />
          ))}
        </ListBox>
      )}
    </>
  );
}
