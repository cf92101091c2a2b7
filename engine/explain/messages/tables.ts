import { defineMessages } from '../../locale/catalogue';
import { listed } from '../../locale/phrasing';
import { allOf, anyOf, withArticle } from './pieces';

type Names = readonly string[];

/** What a field holds. Noun phrases. */
export const contents = defineMessages({
  nothing: { en: 'empty', ja: '空' },
  value: (text: string) => ({ en: text, ja: `「${text}」` }),
  word: (text: string) => ({ en: `"${text}"`, ja: `「${text}」` }),
  phrase: (className: string | undefined) => ({
    en: withArticle(className ?? 'gloss'),
    ja: className ? `クラス「${className}」の句` : '逐語訳',
  }),
  several: (items: Names) => ({ en: listed(items, 'and'), ja: items.join('と') }),
});

/** Why a condition fails. These are clauses without a stop; `held` is from `contents`. */
export const failures = defineMessages({
  mustEqual: (path: string, held: string, values: Names) => ({
    en: `${path} is ${held}, and must be ${listed(values)}`,
    ja: `「${path}」は${held}ですが、${anyOf(values)}でなければなりません`,
  }),
  mustBeOfClass: (path: string, held: string, className: string) => ({
    en: `${path} is ${held}, and must be ${withArticle(className)}`,
    ja: `「${path}」は${held}ですが、クラス「${className}」の句でなければなりません`,
  }),
  mustDiffer: (path: string, held: string) => ({
    en: `${path} is ${held}, and must not be`,
    ja: `「${path}」は${held}ですが、それ以外でなければなりません`,
  }),
  mustBeSet: (path: string, held: string) => ({
    en: `${path} is ${held}, and must be set`,
    ja: `「${path}」は${held}ですが、値が必要です`,
  }),
  mustBeEmpty: (path: string, held: string) => ({
    en: `${path} is ${held}, and must not be set`,
    ja: `「${path}」は${held}ですが、空でなければなりません`,
  }),
  length: (path: string, isFewer: boolean, words: number, wanted: boolean) => ({
    en: `${path} must ${wanted ? '' : 'not '}have ${isFewer ? 'fewer' : 'more'} than ${words} words`,
    ja: `「${path}」の長さは ${words} 語${
      wanted ? (isFewer ? '未満で' : 'より長く') : isFewer ? '以上で' : '以下で'
    }なければなりません`,
  }),
  source: (word: string, met: Names) => ({
    en: `${word} is ${listed(met, 'and')}, and must not be`,
    ja: `「${word}」は${met.join('で、')}ですが、それ以外でなければなりません`,
  }),
  /** `reason` may be empty. */
  named: (path: string, wanted: boolean, reason: string) => ({
    en: `${path} must ${wanted ? '' : 'not '}hold${reason && ` (${reason})`}`,
    ja: `条件「${path}」が${wanted ? '成り立ちません' : '成り立ってしまいます'}${reason && `（${reason}）`}`,
  }),
  filtered: (path: string, reason: string) => ({
    en: `in ${path}, ${reason}`,
    ja: `「${path}」の中で、${reason}`,
  }),
  either: (reasons: Names) => ({ en: reasons.join('; or '), ja: reasons.join('。あるいは、') }),
});

export const messages = defineMessages({
  fired: (line: number, text: string) => ({
    en: `Its row on line ${line} fired on ${text}.`,
    ja: `${line} 行目が「${text}」に適用されました。`,
  }),
  called: (name: string) => ({
    en: `It fired where a row says "do ${name}".`,
    ja: `「do ${name}」と書かれた行から適用されました。`,
  }),
  unchanging: (line: number, text: string) => ({
    en: `Its row on line ${line} holds for ${text}, but changes nothing.`,
    ja: `${line} 行目の条件は「${text}」で成り立ちますが、何も変わりません。`,
  }),
  noRow: (text: string) => ({
    en: `No row holds for ${text}.`,
    ja: `「${text}」で条件が成り立つ行はありません。`,
  }),
  rows: (lines: readonly number[], reason: string) => ({
    en: `Line${lines.length > 1 ? 's' : ''} ${listed(lines.map(String), 'and')}: ${reason}.`,
    ja: `${lines.join('、')} 行目: ${reason}。`,
  }),
  renamed: (transformation: string, written: string, text: string, name: string) => ({
    en: `${transformation} reads the ${written} of ${text} as ${name}.`,
    ja: `変形「${transformation}」が、「${text}」の「${written}」を「${name}」と読み替えます。`,
  }),
  notFollowed: (text: string, name: string, next: Names) => ({
    en: `In ${text}, ${name} is not followed by ${listed(next)}.`,
    ja: `「${text}」では、「${name}」のあとに${anyOf(next)}が続いていません。`,
  }),
  noPartner: (text: string, partner: string) => ({
    en: `${text} does not depend on a word with ${partner}.`,
    ja: `「${text}」の係り先に「${partner}」が付いていません。`,
  }),
  consumed: (rule: string, name: string, text: string) => ({
    en: `${rule} consumes the ${name} of ${text}, so no table sees it.`,
    ja: `「${text}」の「${name}」は「${rule}」が受け取るため、機能語表には渡りません。`,
  }),
  otherClass: (classes: Names, text: string, made: Names) => ({
    en: `The table is for ${withArticle(listed(classes))}, and ${text} ${
      made.length > 0 ? `became ${listed(made.map(withArticle), 'and')}` : 'has no phrase of its own'
    }.`,
    ja: `この機能語表の対象は${anyOf(classes)}ですが、「${text}」は${
      made.length > 0 ? `${allOf(made)}になりました` : '句になっていません'
    }。`,
  }),
  takenEarlier: (name: string, text: string) => ({
    en: `The ${name} that it needs was taken before the table could see ${text}.`,
    ja: `必要な「${name}」は、この機能語表が「${text}」を調べる前に使われました。`,
  }),
  outranked: (text: string, table: string, name: string) => ({
    en: `It matches ${text}, but ${table} takes the ${name} first. Longer tables are tried first, then those with a partner, those with "for", and those of the nearer ruleset.`,
    ja: `「${text}」に一致しますが、「${table}」が先に「${name}」を受け取ります。機能語表は、語の並びが長いもの、呼応する語があるもの、「for」があるもの、近い規則セットのものの順に試されます。`,
  }),
  notCalled: (name: string) => ({
    en: `No row or rule that ran says "do ${name}".`,
    ja: `適用された行や規則に「do ${name}」はありません。`,
  }),
  noPhrase: (classes: Names) => ({
    en: `The sentence has no ${listed(classes)}.`,
    ja: `この文にはクラス${anyOf(classes)}の句がありません。`,
  }),
  noWord: (names: Names) => ({
    en: `No word of the sentence has ${listed(names)}.`,
    ja: `この文には${anyOf(names)}の付いた語がありません。`,
  }),
});
