import type { Cursor } from '../cursor';
import { wanted } from '../messages';

/** A declaration without a mark is `one-way`: it translates from the source language only. */
export const DIRECTIONS = ['one-way', 'both-ways', 'backwards'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** The mark that may follow the name in a heading. */
export function direction(heading: Cursor): Direction | undefined {
  return heading.atKind('name') ? heading.oneOf(wanted.direction, DIRECTIONS) : undefined;
}
