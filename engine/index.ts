/** The library. Everything else in engine/ may change between releases. */
export type { Entry, Sense } from './lexicon/entry';
export { type Locale, setLocale } from './locale/catalogue';
export { type LoadedEngine, loadEngine } from './node/load-engine';
export { formatProblem, type Problem } from './problem';
export { bleu } from './scoring/bleu';
export { chrf } from './scoring/chrf';
export type { Trace, Translation } from './trace/trace';
export { type Engine, translate } from './translate';
