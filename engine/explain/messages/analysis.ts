import { defineMessages } from '../../locale/catalogue';
import { listed } from '../../locale/phrasing';
import { allOf, anyOf } from './pieces';

type Names = readonly string[];

/** Of `dependency` and `share` rules. */
export const messages = defineMessages({
  noDependent: {
    en: 'No bunsetsu with a head meets its from line.',
    ja: '係り先を持つ文節に、from 行の条件を満たすものがありません。',
  },
  oneHead: (text: string, head: string) => ({
    en: `${text} meets its from line, but can depend only on ${head}.`,
    ja: `「${text}」は from 行の条件を満たしますが、係り先の候補は「${head}」だけです。`,
  }),
  noHeadMeets: (text: string, heads: Names) => ({
    en: `${text} meets its from line, but none of its possible heads meets its to line: ${heads.join(', ')}.`,
    ja: `「${text}」は from 行の条件を満たしますが、係り先の候補${allOf(heads)}は、どれも to 行の条件を満たしません。`,
  }),
  heeded: (isFor: boolean, heads: Names, text: string, chosen: string) => ({
    en: `It spoke ${isFor ? 'for' : 'against'} ${heads.join(', ')} as the head of ${text}, which went to ${chosen}.`,
    ja: `「${text}」の係り先として${allOf(heads)}を${isFor ? '推し' : '退け'}、係り先は「${chosen}」になりました。`,
  }),
  overruled: (isFor: boolean, heads: Names, text: string, chosen: string) => ({
    en: `It spoke ${isFor ? 'for' : 'against'} ${heads.join(', ')} as the head of ${text}, but the other weights, the transfer cost or a correction chose ${chosen}.`,
    ja: `「${text}」の係り先として${allOf(heads)}を${isFor ? '推し' : '退け'}ましたが、ほかの重み、変換コスト、または修正によって「${chosen}」が選ばれました。`,
  }),
  alike: (text: string) => ({
    en: `It holds alike for every possible head of ${text}.`,
    ja: `「${text}」の係り先のどの候補でも成り立つため、差が付きません。`,
  }),
  sharing: (name: string, isShared: boolean, receiver: string) => ({
    en: `By it, ${name} is ${isShared ? '' : 'not '}shared with ${receiver}.`,
    ja: `この規則により、「${name}」は「${receiver}」と共有され${isShared ? 'ます' : 'ません'}。`,
  }),
  sharingOverruled: (name: string, isShared: boolean, receiver: string) => ({
    en: `It was outweighed or corrected: ${name} is ${isShared ? '' : 'not '}shared with ${receiver}.`,
    ja: `ほかの重みか修正が優先され、「${name}」は「${receiver}」と共有され${isShared ? 'ます' : 'ません'}。`,
  }),
  headFails: (text: string, head: string) => ({
    en: `${text} meets its from line, but its head ${head} does not meet its to line.`,
    ja: `「${text}」は from 行の条件を満たしますが、係り先の「${head}」は to 行の条件を満たしません。`,
  }),
  nothingToShare: (text: string, head: string, names: Names) => ({
    en: `${text} and ${head} meet its conditions, but neither has a ${listed(names)} to give that the other lacks.`,
    ja: `「${text}」と「${head}」は条件を満たしますが、一方だけが持っている${anyOf(names)}がありません。`,
  }),
});
