import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Command } from '../registry';
import { service } from '../service/client';
import { useQuery } from '../service/use-query';
import { attempt, notify } from '../state/notices';
import { IconButton } from '../widgets/buttons';
import { t } from './messages';
import { describeStep } from './state';

/** Reversing a large import takes seconds. */
const PATIENCE_MILLISECONDS = 1000;

export async function reverse(direction: 'undo' | 'redo'): Promise<void> {
  const waiting = setInterval(() => notify(t('working')), PATIENCE_MILLISECONDS);
  const reversal = await service.reverseStep(direction).finally(() => clearInterval(waiting));
  notify(reversal ? t(`${direction}Done`, { step: describeStep(reversal.step) }) : t(`${direction}None`));
  if (reversal?.skipped) notify(t('skipped', { count: reversal.skipped }), 'failure');
}

async function askStatus(): ReturnType<typeof service.historyStatus> {
  const status = await service.historyStatus();
  if (status.failure) notify(status.failure, 'failure');
  return status;
}

export function UndoButtons(): ReactNode {
  const { value: status } = useQuery(askStatus);
  return (['undo', 'redo'] as const).map((direction) => {
    const step = status?.[direction];
    return (
      <IconButton
        key={direction}
        icon={direction === 'undo' ? Undo2 : Redo2}
        label={step ? t(`${direction}Step`, { step: describeStep(step) }) : t(`${direction}None`)}
        aria-disabled={!step}
        onClick={() => attempt(() => reverse(direction))}
      />
    );
  });
}

export function reverseUnlessTyping(direction: 'undo' | 'redo'): boolean {
  if (document.activeElement?.matches('textarea, [type=search], [type=number]')) return false;
  void attempt(() => reverse(direction));
  return true;
}

/** The keys for undo and redo, in a view whose changes are the dictionary's. The Edit menu has its own items. */
export function undoKeys(
  view: string,
  enabled: () => boolean,
  run: (direction: 'undo' | 'redo') => unknown,
): Command[] {
  const keys = [
    ['Mod+Z', 'undo'],
    ['Mod+Shift+Z', 'redo'],
    ['Mod+Y', 'redo'],
  ] as const;
  return keys.map(([shortcut, direction]) => ({
    id: `${view}.${shortcut}`,
    title: '',
    shortcut,
    enabled,
    run: () => run(direction),
  }));
}
