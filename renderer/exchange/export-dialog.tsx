import { type ReactNode, useCallback, useState } from 'react';
import type { ExportFormat } from '../../engine/exchange/preview';
import { service } from '../service/client';
import { useQuery } from '../service/use-query';
import { DialogForm, showDialog } from '../widgets/dialogs';
import { download } from '../widgets/download';
import { SelectField } from '../widgets/fields';
import { EXPORTED } from './formats';
import { t } from './messages';

async function receive(): Promise<Blob> {
  const pieces: BlobPart[] = [];
  for (let piece = await service.receiveExport(); piece !== ''; piece = await service.receiveExport()) {
    const text = atob(piece);
    pieces.push(new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)));
  }
  return new Blob(pieces);
}

function ExportForm({ close }: { close(): void }): ReactNode {
  const [format, setFormat] = useState<ExportFormat>('csv');
  const prepare = useCallback(async () => {
    const summary = await service.beginExport(format);
    return { ...summary, format, content: await receive() };
  }, [format]);
  const { value, failure } = useQuery(prepare);
  const ready = value?.format === format ? value : undefined;

  async function save(): Promise<void> {
    if (!ready) throw new Error(failure ?? t('preparing'));
    if (ready.content.size !== ready.bytes) throw new Error(t('interrupted'));
    download(ready.name, ready.content, 'application/octet-stream');
  }

  return (
    <DialogForm submitLabel={t('export')} onSubmit={save} close={close}>
      <SelectField
        label={t('format')}
        value={format}
        options={EXPORTED}
        onChange={(text) => setFormat(text as ExportFormat)}
      />
      <div className="exchange-summary" role="status">
        {!ready && <p className={failure ? 'error' : 'muted'}>{failure ?? t('preparing')}</p>}
        {ready && <p>{t('own', { count: ready.entries })}</p>}
        {ready && (
          <p className={ready.losses.length > 0 ? 'warning' : 'success'}>
            {t(ready.losses.length > 0 ? 'losses' : 'lossless')}
          </p>
        )}
        <ul aria-label={t('losses')}>
          {ready?.losses.map(({ field, entries }) => (
            <li key={field}>
              {t(field)} <span className="muted">{t('inEntries', { count: entries })}</span>
            </li>
          ))}
        </ul>
      </div>
    </DialogForm>
  );
}

export async function exportDictionary(): Promise<void> {
  await showDialog(t('exportTitle'), (close) => <ExportForm close={close} />);
}
