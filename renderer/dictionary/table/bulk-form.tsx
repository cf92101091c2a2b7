import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { BulkEdit } from '../../../engine/dictionary/bulk-edit';
import type { PartOfSpeech } from '../../../engine/lexicon/entry';
import { service } from '../../service/client';
import { useQuery } from '../../service/use-query';
import { notify } from '../../state/notices';
import { DialogForm, showDialog } from '../../widgets/dialogs';
import { SelectField, TextField } from '../../widgets/fields';
import { ChangeRow } from '../entry-diff';
import { t } from '../messages';
import { asOptions, categoryOptions, optional, posOptions, useVocabulary } from '../vocabulary';
import { reselect, selectedKeys } from './table-state';

const KINDS = ['category', 'frame', 'feature', 'replace', 'pos', 'note', 'withdraw', 'revert'] as const;

/** The choice that clears a field. No name holds a space. */
const NONE = ' ';

interface Fields {
  readonly kind: BulkEdit['kind'];
  /** The feature's name, or the text to replace. */
  readonly name: string;
  readonly value: string;
  readonly senses: 'all' | 'first';
}

/** Nothing while a field that the edit needs is blank. */
function editOf({ kind, name, value, senses }: Fields): BulkEdit | undefined {
  if (kind === 'feature')
    return name.trim() ? { kind, name: name.trim(), value: value.trim(), senses } : undefined;
  if (kind === 'replace') return name ? { kind, text: name, value } : undefined;
  if (kind === 'pos') return value ? { kind, value: value as PartOfSpeech } : undefined;
  if (kind === 'category' || kind === 'frame')
    return value ? { kind, value: value.trim(), senses } : undefined;
  return kind === 'note' ? { kind, value } : { kind };
}

function BulkForm({
  keys,
  first,
  close,
}: {
  keys: readonly string[];
  first: Fields['kind'];
  close(): void;
}): ReactNode {
  const [fields, setFields] = useState<Fields>({ kind: first, name: '', value: '', senses: 'all' });
  const { kind, name, value, senses } = fields;
  const change = (changes: Partial<Fields>): void => setFields({ ...fields, ...changes });
  const edit = useMemo(() => editOf(fields), [fields]);
  const { value: preview, failure } = useQuery(
    useCallback(async () => edit && service.previewEdit(keys, edit), [keys, edit]),
  );
  const vocabulary = useVocabulary();
  const none = { value: NONE, label: t('none') };
  const choices = new Map([
    ['category', [none, ...categoryOptions(vocabulary)]],
    ['frame', [none, ...asOptions(vocabulary.frames)]],
    ['pos', posOptions(vocabulary)],
  ]).get(kind);

  async function apply(): Promise<void> {
    if (!edit) throw new Error(t('incompleteEdit'));
    const count = await service.editEntries(keys, edit);
    // Were the dialog to close, Undo would seem to be for this, and take back something else.
    if (count === 0) throw new Error(t('noChange'));
    notify(t('bulkDone', { count }));
    if (kind === 'withdraw' || kind === 'pos') await reselect();
  }

  const valueField = {
    label: t(kind === 'replace' ? 'replacement' : 'value'),
    value,
    onChange: (text: string) => change({ value: text }),
  };
  return (
    <DialogForm submitLabel={t('apply')} onSubmit={apply} close={close}>
      <div className="row entry-bulk">
        <SelectField
          label={t('change')}
          value={kind}
          options={KINDS.map((each) => ({ value: each, label: t(`bulk-${each}`) }))}
          onChange={(text) => change({ kind: text as Fields['kind'], name: '', value: '' })}
        />
        {(kind === 'feature' || kind === 'replace') && (
          <TextField
            label={t(kind === 'feature' ? 'feature' : 'find')}
            value={name}
            onChange={(text) => change({ name: text })}
          />
        )}
        {choices && <SelectField {...valueField} options={optional(choices, value)} />}
        {['feature', 'replace', 'note'].includes(kind) && <TextField {...valueField} />}
        {['category', 'frame', 'feature'].includes(kind) && (
          <SelectField
            label={t('senses')}
            value={senses}
            options={[
              { value: 'all', label: t('allSenses') },
              { value: 'first', label: t('firstSense') },
            ]}
            onChange={(text) => change({ senses: text as Fields['senses'] })}
          />
        )}
      </div>
      <p role="status" className={failure ? 'error' : 'muted'}>
        {failure ?? t('willChange', { changed: (preview?.total ?? 0).toLocaleString(), count: keys.length })}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <ul className="entry-bulk-changes" aria-label={t('changes')} tabIndex={0}>
        {preview?.changes.map(({ key, before, after }) => (
          <ChangeRow key={key} before={before} after={after} />
        ))}
      </ul>
    </DialogForm>
  );
}

export async function bulkEdit(first: Fields['kind'] = 'category'): Promise<void> {
  const keys = await selectedKeys();
  if (keys.length > 0)
    await showDialog(t('bulkTitle'), (close) => <BulkForm keys={keys} first={first} close={close} />);
}

/** One entry goes at once, since that can be undone. Several are shown first. */
export async function withdrawSelection(): Promise<void> {
  const keys = await selectedKeys();
  if (keys.length !== 1) return bulkEdit('withdraw');
  const row = await service.getEntry(keys[0] ?? '');
  if (!row || (await service.editEntries(keys, { kind: 'withdraw' })) === 0) return;
  notify(t(row.origin === 'own' ? 'did-delete' : 'did-hide', { word: row.entry.headword }));
  await reselect();
}

export async function copySelection(): Promise<void> {
  const keys = await selectedKeys();
  if (keys.length === 0) return;
  await navigator.clipboard.writeText(await service.copyEntries(keys));
  notify(t('copied', { count: keys.length }));
}
