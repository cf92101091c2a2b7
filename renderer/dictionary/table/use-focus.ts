import { type RefObject, useEffect, useRef } from 'react';
import { type Table, useTable } from './table-state';

/** Gives the element the focus when this part is asked for. A text field's text is selected. */
export function useFocus<Element extends HTMLElement>(part: Table['focus']): RefObject<Element | null> {
  const element = useRef<Element>(null);
  const isWanted = useTable(({ focus }) => focus === part);
  useEffect(() => {
    const { current } = element;
    if (!isWanted || !current) return;
    // A panel that has just opened has no size yet, and would scroll its first row away.
    current.focus({ preventScroll: true });
    if (current instanceof HTMLInputElement) {
      current.select();
      current.closest('.scroll')?.scrollTo(0, 0);
    }
    useTable.setState({ focus: undefined });
  });
  return element;
}
