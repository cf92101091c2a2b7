import './tree.css';
import {
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type SyntheticEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useFontLoads } from '../styles/font-loads';
import { download } from '../widgets/download';
import { toSvg } from './export-svg';
import { measureText } from './measure-text';
import { Edge, TreeBox } from './tree-box';
import { type Box, layOut } from './tree-layout';
import type { TreeNode } from './tree-node';
import { TreeTools } from './tree-tools';
import { useSight } from './use-sight';
import { useViewport } from './use-viewport';

const NO_FOLDS: ReadonlySet<string> = new Set();

interface TreeProps {
  /** The accessible name, and the name of the exported file. */
  readonly label: string;
  readonly root: TreeNode;
  /** What it is the tree of, such as a sentence. The folds and the view last while this stays the same. */
  readonly subject?: string;
  /** The id of a node that each new drawing pans to. */
  readonly inSight?: string;
}

/** Pans, zooms, folds and exports. */
export function Tree({ label, root, subject, inSight }: TreeProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const content = useRef<SVGGElement>(null);
  const [folded, setFolded] = useState(NO_FOLDS);
  const [lastSubject, setLastSubject] = useState(subject);
  const [currentId, setCurrentId] = useState<string>();
  const [isEnlarged, setEnlarged] = useState(false);
  const fontLoads = useFontLoads();
  // A font that arrives changes the measures.
  const drawing = useMemo(() => layOut(root, folded, measureText), [root, folded, fontLoads]);
  const viewport = useViewport(svg, drawing);
  const { boxes } = drawing;
  const current = boxes.find(({ node }) => node.id === currentId) ?? boxes[0];

  if (subject !== lastSubject) {
    setLastSubject(subject);
    setFolded(NO_FOLDS);
    viewport.reset();
  }
  useSight(svg, drawing, viewport, inSight);

  function boxAt({ target }: SyntheticEvent): Box | undefined {
    const id = target instanceof Element ? target.closest('[data-id]')?.getAttribute('data-id') : undefined;
    return boxes.find(({ node }) => node.id === id);
  }

  function toggle({ node: { id } }: Box): void {
    setFolded(new Set(folded.has(id) ? [...folded].filter((other) => other !== id) : [...folded, id]));
  }

  function moveTo(box: Box | undefined): void {
    if (!box) return;
    viewport.show(box);
    svg.current
      ?.querySelectorAll<SVGGElement>('[data-id]')
      [boxes.indexOf(box)]?.focus({ preventScroll: true });
  }

  function enlarge(wanted: boolean): void {
    setEnlarged(wanted);
    viewport.reset();
  }

  function open({ node }: Box): void {
    if (node.open && isEnlarged) enlarge(false);
    node.open?.();
  }

  function onClick(event: MouseEvent): void {
    const box = boxAt(event);
    if (box) (event.target instanceof Element && event.target.closest('.tree-fold') ? toggle : open)(box);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const box = boxAt(event);
    if (!box || event.ctrlKey || event.metaKey || event.altKey) return;
    const index = boxes.indexOf(box);
    const isOpen = boxes[index + 1]?.parent === box;
    const actions: Partial<Record<string, () => unknown>> = {
      ArrowDown: () => moveTo(boxes[index + 1]),
      ArrowUp: () => moveTo(boxes[index - 1]),
      ArrowLeft: () => (isOpen ? toggle(box) : moveTo(box.parent)),
      ArrowRight: () => (isOpen ? moveTo(boxes[index + 1]) : folded.has(box.node.id) && toggle(box)),
      Home: () => moveTo(boxes[0]),
      End: () => moveTo(boxes.at(-1)),
      Enter: () => open(box),
      '+': viewport.zoomIn,
      '=': viewport.zoomIn,
      '-': viewport.zoomOut,
      '0': viewport.fit,
    };
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  }

  /** The focus must not go on to something that the tree hides. */
  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (isEnlarged && relatedTarget && !currentTarget.contains(relatedTarget)) enlarge(false);
  }

  function save(): void {
    const name = `${label.toLowerCase().replaceAll(' ', '-')}.svg`;
    if (content.current) download(name, toSvg(content.current, drawing), 'image/svg+xml');
  }

  const { x, y, scale } = viewport.view;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape arrives here from the tree and its buttons
    <div
      className="tree"
      data-enlarged={isEnlarged || undefined}
      onKeyDown={({ key }) => key === 'Escape' && isEnlarged && enlarge(false)}
      onBlur={onBlur}
    >
      <svg
        ref={svg}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: its boxes are focusable tree items
        role="tree"
        aria-label={label}
        onPointerDown={viewport.startDrag}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onFocusCapture={(event) => setCurrentId(boxAt(event)?.node.id)}
      >
        <g ref={content} transform={`translate(${x} ${y}) scale(${scale})`}>
          {boxes.map((box) => (
            <Edge key={box.node.id} box={box} />
          ))}
          {boxes.map((box) => (
            <TreeBox
              key={box.node.id}
              box={box}
              isFolded={folded.has(box.node.id)}
              isCurrent={box === current}
            />
          ))}
        </g>
      </svg>
      <TreeTools viewport={viewport} isEnlarged={isEnlarged} onEnlarge={enlarge} onExport={save} />
    </div>
  );
}
