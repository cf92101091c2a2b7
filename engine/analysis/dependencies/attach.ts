import { addSilent, type Chunk, isPredicate, linkOf } from '../chunks/chunk';
import type { FunctionWord } from '../input-tree';
import { FORM } from '../morphology/forms';
import type { Unit } from './units';

/** The chunk of `head` that `unit` depends on: 赤い goes to the 花 of 花だ, and これは to its だ. */
export function targetIn(head: Unit, unit: Unit): Chunk {
  const { noun, predicate, last } = head;
  if (!noun || !predicate) return noun ?? predicate ?? last;
  const nounFirst = noun.start < predicate.start;
  const coordinates =
    unit.link === 'と' && predicate.word.pos === 'copula' && !/^(同|一緒|別|友|知り合)/.test(noun.word.lemma);
  // In 母の焼くの and 歌の歌い方, の marks an argument of the verb.
  const isArgument = unit.link === 'の' && noun.word.lemma !== 'さ' && noun.wordStart < noun.wordEnd;
  if (!nounFirst)
    return unit.modifies === 'noun' && !isArgument && unit.link !== 'attributive' ? noun : predicate;
  return unit.modifies === 'noun' || coordinates ? noun : predicate;
}

/** The unit's last function words, with the link that shows only in a form or depends on the head. */
export function linkedWords(unit: Unit, target: Chunk, isRelative: boolean): FunctionWord[] {
  const last = { ...unit.last, functionWords: [...unit.last.functionWords] };
  const link = linkOf(last);
  const toPredicate = isPredicate(target.word.pos) && !(target.forms & FORM.noun);
  const rename = (name: string): void => {
    last.functionWords = last.functionWords.map((word) => (word === link ? { ...word, name } : word));
  };
  if (link?.name === 'と' && unit.link === 'と' && !toPredicate) rename('と並列');
  // In a relative clause の may mark the subject: 背の高い人.
  else if (link?.name === 'の' && toPredicate && isRelative) {
    if (last.functionWords.filter(({ slot }) => slot === 'case').length === 1) rename('が');
  } else if (!link && isPredicate(last.word.pos) && !(last.forms & FORM.noun)) {
    const pauses = last.functionWords.at(-1)?.name === '、';
    const adverbial =
      last.word.pos === 'verb'
        ? last.forms & FORM.adverbial
        : last.forms & (FORM.adverbial | FORM.focus | FORM['na-stem']);
    if (unit.link === 'attributive' && !toPredicate) addSilent(last, '連体', 'connective');
    else addSilent(last, adverbial && !pauses ? '副詞' : '連用', 'connective');
  }
  return last.functionWords;
}
