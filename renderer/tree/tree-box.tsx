import { Fragment, memo, type ReactNode } from 'react';
import { usePointing } from '../state/pointing';
import { type Box, SMALL_SIZE, TITLE_SIZE } from './tree-layout';

export function Edge({ box: { x, y, parent, node } }: { box: Box }): ReactNode {
  if (!parent) return null;
  const from = parent.y + parent.height;
  const middle = (from + y) / 2;
  return (
    <path
      className="tree-edge"
      data-tone={node.tone}
      d={`M${parent.x} ${from}C${parent.x} ${middle} ${x} ${middle} ${x} ${y}`}
    />
  );
}

interface TreeBoxProps {
  readonly box: Box;
  readonly isFolded: boolean;
  /** The one box that Tab stops at. */
  readonly isCurrent: boolean;
}

/** The tree listens for clicks and keys, and knows a box by its `data-id`. */
export const TreeBox = memo(function TreeBox({ box, isFolded, isCurrent }: TreeBoxProps): ReactNode {
  const { node, x, y, width, height, level, position, parent, lines } = box;
  const hasChildren = node.children.length > 0;
  // The name is what is drawn, so that it can be said to a voice control. Long lines are drawn cut short.
  const shown = lines
    .map(({ kind, text }) => (kind === 'title' ? text + (node.tail ?? '') : text))
    .join(', ');
  const whole = [node.role, node.title + (node.tail ?? ''), ...(node.details ?? [])]
    .filter(Boolean)
    .join(', ');
  return (
    <g
      className="tree-box"
      role="treeitem"
      aria-level={level}
      aria-posinset={position}
      aria-setsize={parent?.node.children.length ?? 1}
      aria-expanded={hasChildren ? !isFolded : undefined}
      aria-label={shown}
      aria-description={whole === shown ? undefined : whole}
      tabIndex={isCurrent ? 0 : -1}
      data-id={node.id}
      data-tone={node.tone}
      transform={`translate(${x} ${y})`}
      {...usePointing(node.referent)}
    >
      {node.tooltip && <title>{node.tooltip}</title>}
      <rect x={-width / 2} width={width} height={height} rx={5} />
      {lines.map(({ kind, text, y: middle }) => (
        // The space keeps the lines apart where they are read as one text.
        <Fragment key={middle}>
          <text className={`tree-${kind}`} y={middle} fontSize={kind === 'title' ? TITLE_SIZE : SMALL_SIZE}>
            {text}
            {kind === 'title' && node.tail && <tspan>{node.tail}</tspan>}
          </text>{' '}
        </Fragment>
      ))}
      {hasChildren && (
        <g className="tree-fold" data-folded={isFolded || undefined} transform={`translate(0 ${height + 2})`}>
          <circle r={6} />
          <path d={isFolded ? 'M-3 0h6M0 -3v6' : 'M-3 0h6'} />
        </g>
      )}
    </g>
  );
});
