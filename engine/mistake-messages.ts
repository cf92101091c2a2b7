import { defineMessages } from './locale/catalogue';
import { listed } from './locale/phrasing';
import { type Term, term } from './locale/terms';

export const messages = defineMessages({
  unclosedText: {
    en: 'This text has no closing quotation mark.',
    ja: 'この文字列には閉じる引用符がありません。',
  },
  cannotStart: (where: string, found: string) => ({
    en: `${where} cannot start with "${found}".`,
    ja: `${where}を「${found}」で始めることはできません。`,
  }),
  write: (keywords: readonly string[]) => ({
    en: `Write ${listed(keywords)}.`,
    ja: `${listed(keywords)} で始めてください。`,
  }),
  strayLine: {
    en: 'This indented line belongs to no declaration. Start it at the left margin.',
    ja: 'この字下げした行は、どの宣言にも属していません。行頭から書いてください。',
  },
  unindented: (keyword: string) => ({
    en: `"${keyword}" starts a line of the declaration above. Indent it.`,
    ja: `「${keyword}」の行は上の宣言の一部です。字下げしてください。`,
  }),
  indentedHeading: (keyword: string) => ({
    en: `"${keyword}" starts a new declaration. Move it to the left margin.`,
    ja: `「${keyword}」は新しい宣言の始まりです。字下げせずに行頭から書いてください。`,
  }),
  hasFields: (fields: readonly string[]) => ({
    en: `It has ${listed(fields, 'and')}.`,
    ja: `あるのは ${listed(fields, 'and')} です。`,
  }),
  unquoted: (text: string) => ({
    en: `A word of the translation goes in quotation marks: ${text}.`,
    ja: `訳語は ${text} のように引用符で囲んでください。`,
  }),
  spelledOut: (typed: string, meant: string) => ({
    en: `A rule calls function words by their names, so "${typed}" is written ${meant}.`,
    ja: `規則では機能語を名前で書きます。「${typed}」は「${meant}」と書いてください。`,
  }),
  missingLine: (name: string, needs: string) => ({
    en: `"${name}" needs ${needs}, indented below it.`,
    ja: `「${name}」の下に、字下げして${needs}を書いてください。`,
  }),
  repeatedLine: (keyword: string) => ({
    en: `Only one ${keyword} line is allowed here.`,
    ja: `ここに書ける ${keyword} の行は一つだけです。`,
  }),
  tooDeep: (levels: number) => ({
    en: `This is nested more than ${levels} levels deep, which is the limit.`,
    ja: `入れ子が上限の ${levels} 段を超えています。`,
  }),
  tooLarge: (megabytes: number) => ({
    en: `A rule file may hold at most ${megabytes} MB. Split this one.`,
    ja: `規則ファイルの上限は ${megabytes} MB です。ファイルを分けてください。`,
  }),
  duplicate: (what: Term, name: string, first: string) => ({
    en: `The ${what} "${name}" is already declared at ${first}.`,
    ja: `${term(what)}「${name}」は ${first} ですでに宣言されています。`,
  }),
  cycle: (what: Term, name: string, chain: string) => ({
    en: `The ${what} "${name}" leads back to itself: ${chain}.`,
    ja: `${term(what)}「${name}」が循環しています（${chain}）。`,
  }),
  undeclared: (what: Term, name: string) => ({
    en: `There is no ${what} "${name}".`,
    ja: `${term(what)}「${name}」はありません。`,
  }),
  unknownField: (owner: string, name: string) => ({
    en: `${owner} has no field "${name}".`,
    ja: `${owner} にフィールド「${name}」はありません。`,
  }),
  unknownValue: (field: string, value: string) => ({
    en: `${field} cannot be "${value}".`,
    ja: `${field} を「${value}」にすることはできません。`,
  }),
  notOneOf: (what: string, value: string) => ({
    en: `"${value}" is not ${what}.`,
    ja: `「${value}」という${what}はありません。`,
  }),
  canBe: (values: readonly string[]) => ({
    en: `It can be ${listed(values)}.`,
    ja: `使えるのは ${listed(values, 'and')} です。`,
  }),
  wrongType: (field: string, takes: string, given: string) => ({
    en: `${field} takes ${takes}, not ${given}.`,
    ja: `${field} に入るのは「${takes}」で、「${given}」は入りません。`,
  }),
});
