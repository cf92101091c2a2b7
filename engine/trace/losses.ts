import { defineMessages } from '../locale/catalogue';
import { grouped, listed } from '../locale/phrasing';

type Names = readonly string[];

const quoted = (names: Names): string => names.map((name) => `「${name}」`).join('');

/** What a `Loss` says, and the limits that stop a sentence after transfer. */
export const lossMessages = defineMessages({
  unknownWord: (word: string) => ({
    en: `${word} is not in the dictionary.`,
    ja: `「${word}」は辞書にありません。`,
  }),
  nounForVerb: (word: string) => ({
    en: `${word} is not in the dictionary, so the translation of its noun stands in.`,
    ja: `「${word}」は辞書にないため、名詞の訳語で代用しました。`,
  }),
  glossed: (word: string) => ({
    en: `No rule matches ${word} here, so it is glossed.`,
    ja: `ここの「${word}」に一致する規則がないため、逐語訳にしました。`,
  }),
  unjoined: (text: string, head: string) => ({
    en: `No rule joins ${text} to ${head}.`,
    ja: `「${text}」を「${head}」につなぐ規則がありません。`,
  }),
  functionWord: (name: string) => ({
    en: `No rule or table translates ${name} here.`,
    ja: `ここの「${name}」を訳す規則も機能語表もありません。`,
  }),
  noOwner: (rule: string, word: string) => ({
    en: `${rule} has no phrase to put ${word} in.`,
    ja: `「${rule}」が「${word}」を入れる先の句がありません。`,
  }),
  unwritten: (word: string, field: string, className: string) => ({
    en: `No order line wrote "${word}", the ${field} of a ${className}.`,
    ja: `「${className}」のフィールド「${field}」にある「${word}」は、どの語順の行にも書き出されませんでした。`,
  }),
  shortOfGoal: (string: string, goals: Names) => ({
    en: `The rules stopped at ${string}, short of ${listed(goals)}.`,
    ja: `書き換えは「${string}」で止まり、目標の${quoted(goals)}に届きませんでした。`,
  }),
  searchLimit: (steps: number) => ({
    en: `The search reached its limit of ${grouped(steps)} steps. This is the best that it had found.`,
    ja: `探索が上限の ${grouped(steps)} ステップに達しました。これは、それまでに見つかった最良の訳です。`,
  }),
  tooDeep: (levels: number, looping: Names) => ({
    en: `The sentence went past the limit of ${levels} levels, in ${listed(looping, 'and')}.`,
    ja: `${quoted(looping)}の処理中に、入れ子が上限の ${levels} 段を超えました。`,
  }),
  tooManySteps: (steps: number, looping: Names) => ({
    en: `The sentence went past the limit of ${grouped(steps)} steps, in ${listed(looping, 'and')}.`,
    ja: `${quoted(looping)}の処理中に、上限の ${grouped(steps)} ステップを超えました。`,
  }),
  selfContained: (rule: string) => ({
    en: `${rule} puts a phrase inside itself, past the limit on nesting.`,
    ja: `「${rule}」が句をその句自身の中に入れるため、入れ子の上限を超えます。`,
  }),
});
