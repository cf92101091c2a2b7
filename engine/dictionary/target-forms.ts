import { inForm } from '../generation/inflect';
import type { PartOfSpeech, Sense } from '../lexicon/entry';
import type { Form, Morphology, WordClass } from '../ruleset/morphology';
import { widerKind } from '../ruleset/word-kinds';

/** How a translation inflects, by the word classes that generation writes it with. */

export interface TargetForm {
  /** A feature of this name overrides it. */
  readonly name: string;
  readonly text: string;
}

/** The class named after the part of speech, or after its wider kind. */
export function wordClassFor({ wordClasses }: Morphology, pos: PartOfSpeech): WordClass | undefined {
  return wordClasses.get(pos) ?? wordClasses.get(widerKind(pos) ?? '');
}

/** Without what the target language's dictionaries put before such a word, bracketed or not. */
export function lemmaOf(translation: string, pos: PartOfSpeech, morphology: Morphology): string {
  let lemma = translation;
  for (const mark of wordClassFor(morphology, pos)?.cited ?? []) {
    for (const start of [`(${mark})`, `${mark} `]) {
      while (
        lemma.slice(0, start.length).toLowerCase() === start.toLowerCase() &&
        lemma.slice(start.length).trim()
      )
        lemma = lemma.slice(start.length).trimStart();
    }
  }
  return lemma;
}

function written({ translation, features }: Sense, wordClass: WordClass, form: Form): string {
  return inForm({ kind: 'word', text: translation, features, wordClass, bunsetsu: 0 }, form);
}

/** The forms that differ from the lemma, and from the form that they are like. */
export function targetForms(morphology: Morphology, pos: PartOfSpeech, sense: Sense): TargetForm[] {
  const wordClass = wordClassFor(morphology, pos);
  if (!wordClass || sense.translation === '') return [];
  return wordClass.forms.flatMap((form) => {
    const text = written(sense, wordClass, form);
    const usual = form.like ? written(sense, wordClass, form.like) : sense.translation;
    return text === usual && form.changes.length === 0 ? [] : { name: form.name, text };
  });
}

const listedLemmas = new WeakMap<WordClass, Map<string, string[]>>();

function lemmasListedFor(wordClass: WordClass, inflected: string): readonly string[] {
  let lemmas = listedLemmas.get(wordClass);
  if (!lemmas) {
    lemmas = new Map();
    for (const [lemma, cells] of wordClass.listed) {
      for (const cell of new Set(cells.values())) lemmas.set(cell, [...(lemmas.get(cell) ?? []), lemma]);
    }
    listedLemmas.set(wordClass, lemmas);
  }
  return lemmas.get(inflected) ?? [];
}

/** Whatever this class inflects to the text. */
export function targetLemmas(wordClass: WordClass, text: string): string[] {
  const words = text.split(' ');
  const at = wordClass.inflect === 'first' ? 0 : words.length - 1;
  const head = words[at] ?? '';
  const regular = wordClass.forms
    .flatMap(({ changes }) => changes)
    .filter(({ to }) => head.endsWith(to))
    .map(({ from, to }) => head.slice(0, head.length - to.length) + from);
  return [...new Set([...lemmasListedFor(wordClass, head), ...regular])]
    .filter((lemma) => lemma !== '' && lemma !== head)
    .map((lemma) => words.map((word, index) => (index === at ? lemma : word)).join(' '))
    .filter((translation) =>
      wordClass.forms.some((form) => written({ translation }, wordClass, form) === text),
    );
}
