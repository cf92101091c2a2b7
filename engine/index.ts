/** The library. Everything else in engine/ may change between releases. */
export type { Entry, Sense } from './lexicon/entry';
export { loadEngine, setLocale, translate } from './node/library';
export type { LoadedEngine } from './node/load-engine';
export { formatProblem, type Problem } from './problem';
export { bleu } from './scoring/bleu';
export { chrf } from './scoring/chrf';
export type { Trace, Translation } from './trace/trace';
export type { Engine } from './translate';
