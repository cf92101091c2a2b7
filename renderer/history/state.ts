import { create } from 'zustand';
import type { HistoryFilter, HistoryStep } from '../../engine/node/history/history-service';
import { openDocument } from '../state/layout';
import { t } from './messages';

export const HISTORY = 'dictionary-history';

export const useHistoryFilter = create<HistoryFilter>(() => ({}));

export function showHistory(query = ''): void {
  useHistoryFilter.setState({ query }, true);
  openDocument(HISTORY);
}

export function sizeOf({ added, changed, removed }: HistoryStep): number {
  return added + changed + removed;
}

export function describeStep(step: HistoryStep): string {
  const { action, headwords, added, removed, subject = '' } = step;
  const size = sizeOf(step);
  const words = headwords.join('、') + (size > Math.max(2, headwords.length) ? '…' : '');
  const plain = added === size ? 'add' : action;
  return t(action === 'edit' || action === 'bulk' ? (removed === size ? 'remove' : plain) : action, {
    words,
    subject,
  });
}
