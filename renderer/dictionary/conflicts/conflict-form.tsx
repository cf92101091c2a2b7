import './conflicts.css';
import { type ReactNode, useState } from 'react';
import type { FileConflict } from '../../../engine/node/dictionary/dictionary-service';
import type { Difference, SideChoice } from '../../../engine/node/storage/entries/merge-sides';
import { service } from '../../service/client';
import { notify } from '../../state/notices';
import { DialogForm, showDialog } from '../../widgets/dialogs';
import { ChangeRow } from '../entry-diff';
import { t } from './messages';

/** The words past these stand as proposed. Those that need a choice are all shown. */
const MOST_PROPOSALS_SHOWN = 200;

interface ChoiceProps {
  readonly difference: Difference;
  readonly choice?: SideChoice;
  onChoose(choice?: SideChoice): void;
}

function Choice({ difference: { ours, theirs, proposed }, choice, onChoose }: ChoiceProps): ReactNode {
  const isOnBoth = ours && theirs;
  const standing = proposed?.choice === 'merged' ? undefined : proposed?.choice;
  return (
    <select
      aria-label={t('choiceFor', { word: (ours ?? theirs)?.headword ?? '' })}
      value={choice ?? standing ?? ''}
      onChange={({ target }) => onChoose((target.value || undefined) as SideChoice | undefined)}
    >
      {!standing && <option value="">{t(proposed ? 'merged' : 'choose')}</option>}
      <option value="ours">{t(isOnBoth ? 'ours' : ours ? 'keep' : 'drop')}</option>
      <option value="theirs">{t(isOnBoth ? 'theirs' : theirs ? 'keep' : 'drop')}</option>
      {isOnBoth && <option value="both">{t('both')}</option>}
    </select>
  );
}

function ConflictForm({ conflict, close }: { conflict: FileConflict; close(): void }): ReactNode {
  const { file, digest, labels, hasBase, differences } = conflict;
  const [choices, setChoices] = useState<Readonly<Record<string, SideChoice | undefined>>>({});
  const disputed = differences.filter(({ proposed }) => !proposed);
  const settled = differences.filter(({ proposed }) => proposed);

  async function resolve(): Promise<void> {
    const made = Object.entries(choices).flatMap(([key, choice]) => (choice ? { key, choice } : []));
    await service.resolveConflict(file, digest, made);
    notify(t('resolved', { file }));
  }

  const list = (title: string, rows: readonly Difference[]): ReactNode =>
    rows.length > 0 && (
      <section>
        <h3>{title}</h3>
        <ul aria-label={title}>
          {rows.map((row) => (
            <ChangeRow key={row.key} before={row.ours} after={row.theirs}>
              <Choice
                difference={row}
                choice={choices[row.key]}
                onChoose={(choice) => setChoices({ ...choices, [row.key]: choice })}
              />
            </ChangeRow>
          ))}
        </ul>
      </section>
    );
  return (
    <DialogForm submitLabel={t('resolve')} onSubmit={resolve} close={close}>
      <div className="entry-conflict">
        <p className="entry-diff">
          <del>{t('oursLabel', { label: labels[0] })}</del>{' '}
          <ins>{t('theirsLabel', { label: labels[1] })}</ins>
        </p>
        <div className="entry-conflict-words">
          {list(t('disputed', { count: disputed.length }), disputed)}
          {list(
            t(hasBase ? 'settled' : 'oneSided', { count: settled.length }),
            settled.slice(0, MOST_PROPOSALS_SHOWN),
          )}
          {differences.length === 0 && <p className="empty">{t('alike')}</p>}
        </div>
        {settled.length > MOST_PROPOSALS_SHOWN && (
          <p className="muted">{t('firstOnly', { shown: MOST_PROPOSALS_SHOWN })}</p>
        )}
        {!hasBase && settled.length > 0 && <p className="muted">{t('noBase')}</p>}
      </div>
    </DialogForm>
  );
}

export async function showConflict(file: string): Promise<void> {
  const conflict = await service.conflictIn(file);
  await showDialog(t('title'), (close) => <ConflictForm conflict={conflict} close={close} />);
}
