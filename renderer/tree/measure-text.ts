import { useFontLoads } from '../styles/font-loads';
import { token } from '../styles/tokens';

const MOST_KEPT = 5000;

const context = document.createElement('canvas').getContext('2d');
/** By size and text. A key changes few of a tree's labels. */
const widths = new Map<string, number>();
let family: string | undefined;

useFontLoads.subscribe(() => widths.clear());

export function measureText(text: string, size: number): number {
  const key = `${size} ${text}`;
  const known = widths.get(key);
  if (known !== undefined || !context) return known ?? text.length * size;
  family ??= token('font-text');
  context.font = `${size}px ${family}`;
  const { width } = context.measureText(text);
  if (widths.size >= MOST_KEPT) widths.clear();
  widths.set(key, width);
  return width;
}
