import { type PointerEvent, type RefObject, useEffect, useLayoutEffect, useState } from 'react';
import type { Box, Drawing } from './tree-layout';
import { fitted, LEGIBLE_SCALE, type Size, SMALLEST_SCALE, showing, type View, zoomed } from './view';

const DRAG_THRESHOLD = 4;
const ZOOM_STEP = 1.25;
const WHEEL_ZOOM_RATE = 0.003;

export interface Viewport {
  readonly view: View;
  zoomIn(): void;
  zoomOut(): void;
  /** Shows the whole tree, however small. */
  fit(): void;
  /** Goes back to the view that a tree starts with. */
  reset(): void;
  show(box: Box): void;
  startDrag(event: PointerEvent): void;
}

/** The tree fits itself to its frame until the user pans or zooms. */
export function useViewport(svg: RefObject<SVGSVGElement | null>, drawing: Drawing): Viewport {
  const [frame, setFrame] = useState<Size>({ width: 0, height: 0 });
  const [chosen, setView] = useState<View>();
  const view = chosen ?? fitted(drawing, frame, LEGIBLE_SCALE);

  useLayoutEffect(() => {
    const element = svg.current;
    if (!element) return;
    const measure = (): void => setFrame({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [svg]);

  // React's own wheel listener is passive, and could not stop the page from zooming.
  useEffect(() => {
    const element = svg.current;
    function onWheel(event: WheelEvent): void {
      event.preventDefault();
      const { left = 0, top = 0 } = element?.getBoundingClientRect() ?? {};
      setView((from = view) =>
        event.ctrlKey || event.metaKey
          ? zoomed(from, Math.exp(-event.deltaY * WHEEL_ZOOM_RATE), event.clientX - left, event.clientY - top)
          : { ...from, x: from.x - event.deltaX, y: from.y - event.deltaY },
      );
    }
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  });

  function startDrag({ clientX, clientY, pointerId, button }: PointerEvent): void {
    const element = svg.current;
    if (!element || button !== 0) return;
    const drag = new AbortController();
    function move(event: globalThis.PointerEvent): void {
      const [dx, dy] = [event.clientX - clientX, event.clientY - clientY];
      if (Math.hypot(dx, dy) < DRAG_THRESHOLD && !element?.hasPointerCapture(pointerId)) return;
      // With the pointer captured, the drag does not end in a click on a node.
      element?.setPointerCapture(pointerId);
      setView({ ...view, x: view.x + dx, y: view.y + dy });
    }
    window.addEventListener('pointermove', move, { signal: drag.signal });
    for (const end of ['pointerup', 'pointercancel'])
      window.addEventListener(end, () => drag.abort(), { signal: drag.signal });
  }

  function zoom(factor: number): void {
    setView(zoomed(view, factor, frame.width / 2, frame.height / 2));
  }

  return {
    view,
    startDrag,
    zoomIn: () => zoom(ZOOM_STEP),
    zoomOut: () => zoom(1 / ZOOM_STEP),
    fit: () => setView(fitted(drawing, frame, SMALLEST_SCALE)),
    reset: () => setView(undefined),
    show(box) {
      const next = showing(view, box, frame);
      if (next.x !== view.x || next.y !== view.y) setView(next);
    },
  };
}
