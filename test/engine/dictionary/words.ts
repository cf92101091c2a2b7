import { readFileSync } from 'node:fs';
import type { Conjugation, Entry } from '../../../engine/lexicon/entry';
import { compileRuleset } from '../../../engine/ruleset/compile';

const RULES = `category animal
category bird < animal
frame transitive, intransitive

letters consonant: "d" "t"

word verb
  inflect first
  cited "to"
  form past: consonant "y" => "ied", "" => "ed"
  form participle: like past

words verb: past, participle
  eat  ate  eaten
  get  got  got

word noun
  form plural: consonant "y" => "ies", "" => "s"

class Thing
  noun: noun
  number: singular | plural
  relation: text
  order: noun

rule thing
  match  *Noun<noun at=on>
  build  Thing(noun: Noun, relation: Noun.relation)
`;

export const RULESET = compileRuleset([
  {
    file: 'conjugation.rules',
    layer: 0,
    text: readFileSync('rulesets/languages/ja/conjugation.rules', 'utf8'),
  },
  { file: 'words.rules', layer: 0, text: RULES },
]);
export const SCHEMA = RULESET.schema;

export function conjugated(
  headword: string,
  reading: string,
  conjugation: Conjugation,
  translation = 'x',
): Entry {
  const pos = conjugation === 'i' || conjugation === 'na' ? 'adjective' : 'verb';
  return { headword, reading, pos, conjugation, senses: [{ translation }] };
}
