import { useEffect, useRef, useState } from 'react';
import type { ImportOptions, ImportPreview } from '../../engine/exchange/preview';
import { service } from '../service/client';
import { messageOf, notify } from '../state/notices';
import { base64Of } from '../widgets/upload';
import { t } from './messages';

const PIECE_MEGABYTES = 1;
const PIECE_BYTES = PIECE_MEGABYTES * 2 ** 20;
const POLL_MILLISECONDS = 150;

interface Progress {
  readonly label: string;
  readonly fraction: number;
}

interface Importing {
  /** The last one, kept while another is on its way. */
  readonly preview?: ImportPreview;
  readonly progress?: Progress;
  readonly isApplying: boolean;
  readonly failure?: string;
  /** Resolves to whether the file was imported. */
  apply(): Promise<boolean>;
}

async function send(file: File, signal: AbortSignal, report: (progress: Progress) => void): Promise<void> {
  await service.beginImport(file.name, file.size);
  for (let sent = 0; sent < file.size; sent += PIECE_BYTES) {
    report({ label: t('sending'), fraction: sent / file.size });
    const piece = await base64Of(
      new File([file.slice(sent, sent + PIECE_BYTES)], file.name),
      PIECE_MEGABYTES,
    );
    signal.throwIfAborted();
    await service.sendImport(piece);
  }
}

export function changesIn({ counts }: ImportPreview): number {
  return counts.new + counts.override + counts.changed + counts.conflict + counts.deleted;
}

/** Sends the file, and previews it whenever the options change. Unmounting cancels whatever is under way. */
export function useImport(file: File, options: ImportOptions): Importing {
  const [state, setState] = useState<Omit<Importing, 'apply'>>({ isApplying: false });
  const [isSent, setSent] = useState(false);
  const latest = useRef<unknown>(undefined);
  const update = useRef((changes: Partial<Importing>) => setState((old) => ({ ...old, ...changes }))).current;

  /** Follows one call, until a later one takes its place. */
  const follow = useRef(async (job: Promise<ImportPreview>, isApplying: boolean) => {
    latest.current = job;
    const report = (changes: Partial<Importing>): unknown => latest.current === job && update(changes);
    report({ isApplying, failure: undefined, progress: { label: t('stage-reading'), fraction: 0 } });
    const timer = setInterval(async () => {
      const progress = await service.importProgress().catch(() => undefined);
      if (progress)
        report({ progress: { label: t(`stage-${progress.stage}`), fraction: progress.fraction } });
    }, POLL_MILLISECONDS);
    const outcome: Partial<Importing> = await job.then(
      (preview) => ({ preview }),
      (error) => ({ failure: messageOf(error) }),
    );
    clearInterval(timer);
    report({ ...outcome, isApplying: false, progress: undefined });
    if (latest.current === job) latest.current = undefined;
    return outcome;
  }).current;

  useEffect(() => {
    const sending = new AbortController();
    send(file, sending.signal, (progress) => update({ progress })).then(
      () => setSent(true),
      (error) => update({ failure: messageOf(error), progress: undefined }),
    );
    return () => {
      sending.abort();
      service.endImport().catch(() => undefined);
    };
  }, [file, update]);

  useEffect(() => {
    if (isSent) void follow(service.previewImport(options), false);
  }, [isSent, options, follow]);

  async function apply(): Promise<boolean> {
    const { preview } = await follow(service.applyImport(options), true);
    // Said even if the dialog has closed: a cancellation can come too late.
    if (preview?.canApply) notify(t('imported', { count: changesIn(preview), name: file.name }));
    return preview?.canApply ?? false;
  }

  return { ...state, apply };
}
