import type { Cursor } from '../cursor';
import { wanted } from '../messages';

/** A declaration without a mark is `one-way`: it translates from the source language only. */
export const DIRECTIONS = ['one-way', 'both-ways', 'backwards'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export function runsForwards({ direction }: { readonly direction?: Direction }): boolean {
  return direction !== 'backwards';
}

export function runsBackwards({ direction }: { readonly direction?: Direction }): boolean {
  return direction === 'both-ways' || direction === 'backwards';
}

/** The mark that may follow the name in a heading. */
export function direction(heading: Cursor): Direction | undefined {
  return heading.atKind('name') ? heading.oneOf(wanted.direction, DIRECTIONS) : undefined;
}
