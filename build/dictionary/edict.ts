import { fold } from '../../engine/text/fold';

export interface EdictSense {
  /** Parts of speech and usage marks: `v5k`, `vt`, `uk`. */
  readonly tags: ReadonlySet<string>;
  readonly glosses: readonly string[];
}

/** EDICT has a line for each spelling. Lines with the same reading and senses are one word here. */
export interface EdictWord {
  readonly reading: string;
  readonly spellings: { readonly text: string; readonly common: boolean }[];
  readonly senses: readonly EdictSense[];
}

const LINE = /^(\S+) (?:\[(\S+)\] )?\/(.+)\/$/;
const LEADING_TAGS = /^(?:[({][\w,:-]+[)}] )+/;
const SPELLING_MARKS = /\((?:ateji|gikun|iK|ik|io|oK|ok)\) /g;
const PART_OF_SPEECH =
  /^(?:n|pn|num|ctr|exp|int|conj|prt|pref|suf|cop|n-.+|adj-.+|adv.*|aux.*|v[1245kzsnr].*)$/;

function parseSenses(body: string): EdictSense[] {
  const senses: { tags: Set<string>; glosses: string[] }[] = [];
  for (const field of body.split('/')) {
    const lead = LEADING_TAGS.exec(field)?.[0] ?? '';
    const tags = lead.split(/[(){}, ]+/).filter(Boolean);
    if (senses.length === 0 || tags.some((tag) => PART_OF_SPEECH.test(tag))) {
      senses.push({ tags: new Set(tags), glosses: [] });
    }
    senses.at(-1)?.glosses.push(field.slice(lead.length));
  }
  return senses;
}

export function parseEdict(text: string): EdictWord[] {
  const words = new Map<string, EdictWord>();
  for (const line of text.split(/\r?\n/)) {
    const [, written, kana, fields] = LINE.exec(line) ?? [];
    if (!written || !fields) continue;
    const reading = fold(kana ?? written);
    const body = fields.replace(/\/\(P\)$/, '').replace(SPELLING_MARKS, '');
    const key = `${reading} ${body}`;
    const word = words.get(key) ?? { reading, spellings: [], senses: parseSenses(body) };
    word.spellings.push({ text: fold(written), common: fields.endsWith('(P)') });
    words.set(key, word);
  }
  return [...words.values()];
}
