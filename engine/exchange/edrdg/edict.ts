import type { Reading, Source } from '../draft';
import { wordMessages } from '../messages';
import { eachLine, textOf } from '../text';
import { addWord, type Form, GRAMMAR_TAG, type Meaning } from './word';

/** `spellings [readings] /gloss/gloss/`. In EDICT2 a line has several of each, parted by semicolons. */
export const EDICT_LINE = /^([^\s/[]+)\s+(?:\[([^\]]*)\]\s*)?\/(.*)$/;
const LEADING_NOTE = /\s*[({]([^(){}]*)[)}]/y;
const NOT_A_GLOSS = /^(?:\(P\)|EntL\d+X?|\s*)$/;
const FORM_TAG = /^(?:P|ateji|gikun|io|[iors][Kk])$/;
const FORM_MARKS = /\((?:ateji|gikun|io|[iors][Kk])\) |\/\(P\)(?=\/|$)/g;

function parseForm(field: string, lineTags: readonly string[]): Form {
  const [text = '', ...notes] = field.split(/[(),;]/).filter(Boolean);
  const only = notes.filter((note) => !FORM_TAG.test(note));
  return { text, tags: [...notes, ...lineTags], only: only.length > 0 ? only : undefined };
}

function parseForms(field: string, lineTags: readonly string[]): Form[] {
  const forms = field.match(/[^;()]+(?:\([^()]*\))*/g) ?? [];
  // Where only some forms are marked as common, the line's own mark is theirs.
  return forms
    .map((form) => parseForm(form.trim(), field.includes('(P)') ? [] : lineTags))
    .filter(({ text }) => text);
}

/** A number or a part of speech starts a meaning. One without a part of speech keeps the last. */
function parseMeanings(body: string): Meaning[] {
  const meanings: (Meaning & { glosses: string[] })[] = [];
  for (const field of body.split('/')) {
    if (NOT_A_GLOSS.test(field)) continue;
    const tags: string[] = [];
    let only: string[] | undefined;
    let start = 0;
    LEADING_NOTE.lastIndex = 0;
    for (let note = LEADING_NOTE.exec(field); note; note = LEADING_NOTE.exec(field)) {
      const [, text = ''] = note;
      if (text.endsWith(' only')) only = text.slice(0, -5).split(/[,;] ?/);
      else for (const tag of text.split(',')) tags.push(tag);
      start = LEADING_NOTE.lastIndex;
    }
    const grammar = tags.filter((tag) => GRAMMAR_TAG.test(tag));
    const last = meanings.at(-1);
    if (!last || grammar.length > 0 || tags.some((tag) => /^\d\d?$/.test(tag))) {
      meanings.push({
        grammar: grammar.length > 0 ? grammar : (last?.grammar ?? []),
        usage: tags,
        glosses: [],
        only,
      });
    }
    meanings.at(-1)?.glosses.push(field.slice(start));
  }
  return meanings;
}

interface Lines {
  readonly line: number;
  readonly spellings: Form[];
  readonly readings: Form[];
  readonly body: string;
}

/** EDICT has a line for each spelling. Lines with the same reading and glosses are one word here. */
export async function readEdict(source: Source, reading: Reading): Promise<void> {
  const words = new Map<string, Lines>();
  await eachLine(textOf(source, reading), (raw, line) => {
    const text = raw.trim();
    if (text === '' || text.startsWith('#') || /^[？?]{3,4}\s/.test(text)) return;
    const [, written, kana, fields] = EDICT_LINE.exec(text) ?? [];
    if (written === undefined || fields === undefined) {
      reading.refuse(line, wordMessages.notEdict);
      return;
    }
    const tags = fields.match(FORM_MARKS)?.map((mark) => mark.replace(/[/() ]/g, '')) ?? [];
    const body = fields.replace(FORM_MARKS, '');
    const forms = parseForms(written, tags);
    const key = `${kana || line} ${body}`;
    const word = words.get(key);
    if (word) for (const form of forms) word.spellings.push(form);
    else
      words.set(key, {
        line,
        body,
        spellings: kana ? forms : [],
        readings: kana ? parseForms(kana, []) : forms,
      });
  });
  for (const [key, word] of words) {
    addWord({ ...word, meanings: parseMeanings(word.body) }, reading);
    words.delete(key);
    if (words.size % 2_000 === 0) await reading.pause();
  }
}
