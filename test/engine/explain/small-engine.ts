import type { Entry, Sense } from '../../../engine/lexicon/entry';
import { Lexicon } from '../../../engine/lexicon/lexicon';
import { loadEngine } from '../../../engine/node/load-engine';
import { compileRuleset } from '../../../engine/ruleset/compile';
import type { Engine } from '../../../engine/translate';

const RULES = `category being, furniture
category person, beast < being
frame acting

class Clause
  subject, object: Thing
  verb: text
  past, negative: flag
  condition canine: subject.word == "dog"
  order when past: subject "did" verb object
  order: subject verb object
class Thing
  word: text
  owner: Thing
  order: owner word
spelling
  space " "

rule thing
  match *Word<noun>
  build Thing(word: Word)
rule acts
  match Agent<noun>が Theme<noun>を *Verb<verb>
  build Clause(subject: Agent, verb: Verb, object: Theme)
rule meets
  match Agent<noun>が Person<person>を *見る
  build Clause(subject: Agent, verb: "meet", object: Person)
rule twin
  match Agent<noun>が Theme<noun>を *Verb<verb>
  build Clause(subject: Theme, verb: Verb, object: Agent)
rule shows
  match Agent<noun>が Goal<noun>に Theme<noun>を *見る
  build Clause(subject: Agent, verb: Goal, object: Theme)
rule makes-see
  match Agent<noun>が *見る+させる
  build Clause(subject: Agent, verb: "show")
rule owner
  match Owner<noun>*の -> Head<being>
  attach Head.owner = Owner
rule noun-clause
  match *Word<beast>
  build Clause(verb: Word)
rule listed
  match *First<noun +、> -> Head<being>
  attach Head.owner = First
rule same-again
  match Agent<noun>が Theme<noun same=Agent>を *見る
  build Clause(subject: Agent, verb: "admire", object: Theme)
rule wooden
  match *Word<furniture>
  build Thing(word: Word)
rule misspelt
  match *Word<noun>
  build Thing(wrd: Word)
rule unparsed
  match *Word<noun

transformation topic
  particle が => は
  phrase <being>
  cost 1
transformation dear-topic
  particle が => は
  phrase <being>
  cost 4
transformation passive
  voice れる => 受身
  particle を => が
  particle が? => に

ending 文末|。 => nothing
ending た for Clause => past = yes
ending た => nothing
ending ない for Clause
  when past and verb == "see" => negative = yes
  when subject.word == "cat" or not object => negative = yes
ending ます for Thing => word = "sir"
ending れる => nothing
adjust not-for-dogs for Clause
  when not canine => past = yes
  when object(word == "cat") => past = yes
adjust tidy for Clause
  when subject => past = no
`;

const noun = (headword: string, ...senses: Sense[]): Entry => ({ headword, pos: 'noun', senses });

const ENTRIES: Entry[] = [
  noun('机', { translation: 'desk', category: 'furniture' }),
  noun('犬', { translation: 'dog', category: 'beast' }),
  noun('先生', { translation: 'teacher', category: 'person' }, { translation: 'doctor', category: 'person' }),
  { headword: '見る', pos: 'verb', conjugation: 'ichidan', senses: [{ translation: 'see' }] },
];

export const bundled = await loadEngine('ja-en');

function smallEngine(): Engine {
  const lexicon = new Lexicon();
  for (const entry of ENTRIES) lexicon.set(entry, 0);
  const japanese = [...bundled.ruleset.files.values()].filter(({ file }) =>
    /^(languages|derived)\/ja\/(?!transformations)/.test(file),
  );
  return {
    ...bundled,
    lexicon,
    ruleset: compileRuleset([...japanese, { file: 'my', layer: 99, text: RULES }]),
  };
}

/** The bundled analysis of Japanese, with a few rules of every kind and standing. */
export const engine = smallEngine();
