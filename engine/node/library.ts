import { defineMessages, setLocale as speak } from '../locale/catalogue';
import type { Translation } from '../trace/trace';
import { type Engine, translate as translateLine } from '../translate';
import { type LoadedEngine, loadEngine as load } from './load-engine';
import { localeOf } from './system-locale';

/** The library's functions check their arguments, for a caller in JavaScript has no compiler to do so. */

const messages = defineMessages({
  notRuleset: {
    en: 'loadEngine takes the path of a folder, or a bundled name such as "ja-en".',
    ja: 'loadEngine には、フォルダーのパスか、「ja-en」など同梱の規則セットの名前を渡してください。',
  },
  notEngine: {
    en: 'The first argument of translate must be an engine: await loadEngine(ruleset).',
    ja: 'translate の第 1 引数には、await loadEngine(ruleset) で得たエンジンを渡してください。',
  },
  notLine: {
    en: 'The second argument of translate must be a string.',
    ja: 'translate の第 2 引数には文字列を渡してください。',
  },
});

/** Reads a ruleset, given as a folder or a bundled name, with all that it extends. */
export async function loadEngine(ruleset: string): Promise<LoadedEngine> {
  if (typeof ruleset !== 'string') throw new TypeError(messages.notRuleset);
  return load(ruleset);
}

/** Translates one line, which may hold several sentences. A line past a limit comes back unchanged, with a refusal. */
export function translate(engine: Engine, line: string, options?: { readonly trace?: boolean }): Translation {
  if (!engine?.lexicon) throw new TypeError(messages.notEngine);
  if (typeof line !== 'string') throw new TypeError(messages.notLine);
  return translateLine(engine, line, options);
}

/** Sets the language of messages by a tag such as `ja` or `ja-JP`. Any language but Japanese gives English. */
export function setLocale(tag: string): void {
  speak(localeOf(String(tag)) ?? 'en');
}
