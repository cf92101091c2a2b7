import { FormatError } from './encoding';
import { canonicalCode, isSameLanguage } from './language-codes';
import { messages } from './messages';
import type { Languages, Segment } from './segment';
import { childOf, childrenOf, type Element, tidyText } from './xml/element';
import { parseRecords } from './xml/records';

/** These hold the original document's formatting codes, which are not part of the sentence. */
const NATIVE_CODES = new Set(['bpt', 'ept', 'it', 'ph', 'ut']);

function withoutNativeCodes(node: Element): Element {
  const children = node.children.flatMap((child): (Element | string)[] => {
    if (typeof child === 'string') return [child];
    return NATIVE_CODES.has(child.name) ? [] : [withoutNativeCodes(child)];
  });
  return { ...node, children };
}

/** The translation units that have both languages. Of `en` and `en-US`, the code that was asked for comes first. */
export function readTmx(text: string, languages: Languages): Segment[] {
  const segments: Segment[] = [];
  /** Each code as the file writes it, and in its canonical form. */
  const codes = new Map<string, string>();
  const wanted = [languages.source, languages.target].map(canonicalCode);

  function codeOf({ attributes }: Element): string {
    const written = attributes['xml:lang'] ?? attributes.lang ?? '';
    const code = codes.get(written) ?? canonicalCode(written);
    codes.set(written, code);
    return code;
  }

  function visit(unit: Element): void {
    const variants = childrenOf(unit, 'tuv').map((variant) => ({ code: codeOf(variant), variant }));
    const [source, reference] = wanted.map((language) => {
      const found =
        variants.find(({ code }) => code === language) ??
        variants.find(({ code }) => isSameLanguage(code, language));
      return found && tidyText(childOf(withoutNativeCodes(found.variant), 'seg'));
    });
    if (source !== undefined && reference !== undefined)
      segments.push({ source, reference, line: unit.line });
  }

  parseRecords(text, { format: 'TMX', roots: ['tmx'], records: ['tu'], visit });
  if (segments.length === 0 && codes.size > 0)
    throw new FormatError(1, messages.noUnit(languages, [...new Set(codes.values())].slice(0, 20)));
  return segments;
}
