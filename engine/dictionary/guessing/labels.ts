import { CONJUGATIONS, type Conjugation, PARTS_OF_SPEECH, type PartOfSpeech } from '../../lexicon/entry';
import { fold } from '../../text/fold';

/** The names that dictionaries give to parts of speech and conjugations. */

export interface Label {
  readonly pos: PartOfSpeech;
  readonly conjugation?: Conjugation;
  readonly frame?: string;
}

/** A heading or label without its case, width, spaces and punctuation. */
export function plain(label: string): string {
  return fold(label)
    .toLowerCase()
    .replace(/[\s._*:・()\u200b-]/g, '');
}

/** Looks a label up among groups of names, each group parted by spaces. */
export function namesFor<T>(groups: readonly (readonly [T, string])[]): (label: string) => T | undefined {
  const known = new Map(
    groups.flatMap(([value, names]) => names.split(' ').map((name) => [plain(name), value])),
  );
  return (label) => known.get(plain(label));
}

const GODAN = '五段 五段活用 五段動詞 u-verb v5 v5u v5k v5g v5s v5t v5n v5b v5m v5r v5k-s v5r-i v5u-s v5aru';
const ICHIDAN = '一段 上一段 下一段 一段活用 一段動詞 ru-verb v1 v1-s vz';
const SURU = 'サ変 サ行変格 サ変動詞 suru-verb vs-i vs-s';
const KURU = 'カ変 カ行変格 カ変動詞 vk';
const I = 'イ形容詞 い形容詞 i-adjective i-adj adj-i adj-ix';
const NA = '形容動詞 形動 形状詞 ナ形容詞 な形容詞 na-adjective na-adj adj-na';

export const parseConjugation: (label: string) => Conjugation | undefined = namesFor<Conjugation>([
  ...CONJUGATIONS.map((name) => [name, name] as const),
  ['godan', GODAN],
  ['ichidan', ICHIDAN],
  ['suru', SURU],
  ['kuru', KURU],
  ['i', I],
  ['na', NA],
]);

const exactLabel = namesFor<Label>([
  ...PARTS_OF_SPEECH.map((pos) => [{ pos }, `${pos} ${pos}s`] as const),
  [{ pos: 'noun' }, 'n 名詞 名 普通名詞 一般名詞 サ変名詞 common-noun noun-phrase n-adv n-t'],
  [{ pos: 'pronoun' }, 'pn pron prn pro pro-form 代名詞 代'],
  [{ pos: 'name' }, 'np propn n-pr nprop proper-noun proper-name 固有名詞 人名 地名'],
  [{ pos: 'number' }, 'num numeral 数詞'],
  [{ pos: 'counter' }, 'ctr cl clf classifier 助数詞'],
  [{ pos: 'suffix' }, 'suf suff n-suf 接尾辞 接尾語 接尾'],
  [{ pos: 'prefix' }, 'pref n-pref 接頭辞 接頭語 接頭詞 接頭'],
  [{ pos: 'verb' }, 'v vb vblex vbhaver verb-phrase 動詞 動'],
  [{ pos: 'verb', frame: 'transitive' }, 'vt transitive-verb 他動詞'],
  [{ pos: 'verb', frame: 'intransitive' }, 'vi intransitive-verb 自動詞'],
  [{ pos: 'verb', conjugation: 'godan' }, `${GODAN} godan-verb`],
  [{ pos: 'verb', conjugation: 'ichidan' }, `${ICHIDAN} ichidan-verb`],
  [{ pos: 'verb', conjugation: 'suru' }, SURU],
  [{ pos: 'verb', conjugation: 'kuru' }, KURU],
  [{ pos: 'adjective' }, 'a adj 形容詞 形'],
  [{ pos: 'adjective', conjugation: 'i' }, I],
  [{ pos: 'adjective', conjugation: 'na' }, NA],
  [{ pos: 'copula' }, 'cop cop-da vbser 判定詞'],
  [{ pos: 'adverb' }, 'adv adv-to preadv 副詞 副'],
  [{ pos: 'determiner' }, 'det adj-pn adnominal 連体詞'],
  [{ pos: 'conjunction' }, 'conj cnjcoo cnjadv connective 接続詞'],
  [{ pos: 'interjection' }, 'int intj interj ij 感動詞 感嘆詞 間投詞'],
  [{ pos: 'symbol' }, 'sym 記号'],
]);

/** Of a label with subdivisions, such as 名詞-一般, the first part counts. */
export function parseLabel(label: string): Label | undefined {
  return (
    exactLabel(label) ??
    exactLabel(
      fold(label)
        .trim()
        .split(/[-,(・\s]/)[0] ?? '',
    )
  );
}

/** The frame that a word's tags call for, given the dictionary's tags for the two kinds of verb. */
export function frameOfTags(
  tags: readonly string[],
  transitive: string,
  intransitive: string,
): string | undefined {
  if (tags.includes(transitive)) return 'transitive';
  return tags.includes(intransitive) ? 'intransitive' : undefined;
}
