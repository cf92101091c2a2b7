import { setFlagsFromString } from 'node:v8';

/** Less costs more in collections than it saves in memory. */
const GROWTH_PERCENT = 20;

let underWay = 0;

/**
 * For work that makes or replaces a whole dictionary. Left alone, V8 lets such a heap grow to several
 * times what is in use before it collects again.
 */
export async function withTightHeap<Result>(work: () => Promise<Result>): Promise<Result> {
  if (underWay++ === 0) setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  try {
    return await work();
  } finally {
    if (--underWay === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}
