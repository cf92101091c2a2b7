import { formatDictionary } from '../../../engine/node/storage/entries/dictionary-text';
import { scratchFolder } from '../../scratch';
import { manifest, noun } from './storage/stored';

export const CLAUSE_RULES = `class Clause
  subject: Thing
  verb: text
  order: subject verb

class Thing
  word: text
  order: "the" word

rule thing
  match    *Word<noun>
  build    Thing(word: Word)

rule happens
  match    Agent<noun>が  *Verb<verb>
  build    Clause(subject: Agent, verb: Verb)
  example  猫が走る => the cat runs

ending 文末 => nothing

spelling
  space " "
`;

/** A scratch folder that holds `pair`, a ruleset of two rules, and `mine`, which extends it. */
export function smallPair(files: Record<string, string | Uint8Array> = {}) {
  return scratchFolder({
    'pair/ruleset.json': JSON.stringify({ format: 1, source: 'ja', target: 'en', extends: ['languages/ja'] }),
    'pair/clause.rules': CLAUSE_RULES,
    'pair/dictionary/words.json': formatDictionary([
      { ...noun('犬', 'dog'), reading: 'いぬ' },
      { ...noun('猫', 'cat'), reading: 'ねこ' },
      {
        headword: '走る',
        reading: 'はしる',
        pos: 'verb',
        conjugation: 'godan',
        senses: [{ translation: 'runs' }],
      },
    ]),
    'mine/ruleset.json': manifest('../pair'),
    ...files,
  });
}
