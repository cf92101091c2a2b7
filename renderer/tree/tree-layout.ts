import { flextree } from 'd3-flextree';
import type { TreeNode } from './tree-node';

export const TITLE_SIZE = 13.5;
export const SMALL_SIZE = 11;
const LINE_HEIGHTS = { role: 14, title: 19, detail: 14 };
const PADDING = { x: 8, y: 4 };
const LEVEL_GAP = 22;
const SIBLING_GAP = 8;
export const MARGIN = 12;

export type Measure = (text: string, size: number) => number;

export interface BoxLine {
  readonly kind: keyof typeof LINE_HEIGHTS;
  readonly text: string;
  /** Of the line's middle, from the top of the box. */
  readonly y: number;
}

/** `x` is the middle of the box and `y` its top. */
export interface Box {
  readonly node: TreeNode;
  readonly parent?: Box;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly level: number;
  /** Among its parent's children, from 1. */
  readonly position: number;
  readonly lines: readonly BoxLine[];
}

export interface Drawing {
  /** Parents first, in reading order. */
  readonly boxes: readonly Box[];
  readonly width: number;
  readonly height: number;
}

type Shape = Pick<Box, 'node' | 'width' | 'height' | 'lines'> & { readonly children: Shape[] };

const LONGEST_LINE = 36;

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_LINE ? `${characters.slice(0, LONGEST_LINE - 1).join('')}…` : text;
}

function shapeOf(node: TreeNode, folded: ReadonlySet<string>, measure: Measure): Shape {
  const lines: BoxLine[] = [];
  let top = PADDING.y;
  let width = 0;
  function add(kind: BoxLine['kind'], whole: string, tail = ''): void {
    const text = shortened(whole);
    lines.push({ kind, text, y: top + LINE_HEIGHTS[kind] / 2 });
    top += LINE_HEIGHTS[kind];
    width = Math.max(width, measure(text + tail, kind === 'title' ? TITLE_SIZE : SMALL_SIZE));
  }
  if (node.role) add('role', node.role);
  add('title', node.title, node.tail);
  for (const detail of node.details ?? []) add('detail', detail);
  const children = folded.has(node.id) ? [] : node.children.map((child) => shapeOf(child, folded, measure));
  const padding = node.tone === 'word' ? PADDING.x / 2 : PADDING.x;
  return { node, lines, children, width: Math.ceil(width) + 2 * padding, height: top + PADDING.y };
}

export function layOut(root: TreeNode, folded: ReadonlySet<string>, measure: Measure): Drawing {
  const layout = flextree<Shape>({
    nodeSize: ({ data }) => [data.width + SIBLING_GAP, data.height + LEVEL_GAP],
  });
  const tree = layout(layout.hierarchy(shapeOf(root, folded, measure)));
  const { left, right, bottom } = tree.extents;
  const boxes: Box[] = [];
  function place(placed: typeof tree, position: number, parent?: Box): void {
    const { node, lines, width, height } = placed.data;
    const box = {
      node,
      parent,
      lines,
      width,
      height,
      position,
      level: placed.depth + 1,
      x: placed.x - left + MARGIN,
      y: placed.y + MARGIN,
    };
    boxes.push(box);
    for (const [index, child] of (placed.children ?? []).entries()) place(child, index + 1, box);
  }
  place(tree, 1);
  return { boxes, width: right - left + 2 * MARGIN, height: bottom - LEVEL_GAP + 2 * MARGIN };
}
