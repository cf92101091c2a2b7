import { type RefObject, useEffect, useEffectEvent } from 'react';
import { areCounterparts, type Referent, usePointed } from '../state/pointing';
import type { Drawing } from './tree-layout';
import type { Viewport } from './use-viewport';

/** Pans to what is pointed at elsewhere, and in each new drawing to the node `wantedId`. */
export function useSight(
  svg: RefObject<SVGSVGElement | null>,
  drawing: Drawing,
  viewport: Viewport,
  wantedId: string | undefined,
): void {
  const showCounterpart = useEffectEvent((pointed: Referent | undefined) => {
    if (svg.current?.matches(':hover, :has(:focus-visible)')) return;
    const counterpart = drawing.boxes.findLast(({ node }) => areCounterparts(pointed, node.referent));
    if (counterpart) viewport.show(counterpart);
  });
  useEffect(() => usePointed.subscribe((pointed) => showCounterpart(pointed)), []);

  const showWanted = useEffectEvent(({ boxes }: Drawing) => {
    const wanted = boxes.find(({ node }) => node.id === wantedId);
    if (wanted && svg.current?.clientWidth) viewport.show(wanted);
  });
  useEffect(() => {
    if (wantedId === undefined) return;
    const frame = requestAnimationFrame(() => showWanted(drawing));
    return () => cancelAnimationFrame(frame);
  }, [drawing, wantedId]);
}
