import { analyse } from '../analysis/analyse';
import type { Bunsetsu } from '../analysis/input-tree';
import { asSourceWord } from '../editing/rule-text';
import { JAPANESE_KINDS } from '../explain/messages/words';
import { LIMITS } from '../limits';
import { warning } from '../mistakes';
import type { Problem } from '../problem';
import { elementsOf } from '../ruleset/checks/pattern';
import { runsForwards } from '../syntax/declarations/direction';
import type { ElementSyntax, Name, RuleDeclaration } from '../syntax/tree';
import type { Findings, Reviewed } from './finding';
import { messages } from './messages';

/** A pattern that spells Japanese as a sentence does, and not as the analysis cuts it, compiles and never fires. */

const KINDS_BY_JAPANESE = new Map(Object.entries(JAPANESE_KINDS).map(([kind, name]) => [name, kind]));
const HIRAGANA = /\p{Script=Hiragana}/u;

function notAWord(place: Problem['place'], message: string, replacement?: string): Problem {
  return { ...warning(place, 'not-a-word', message), ...(replacement !== undefined && { replacement }) };
}

function isQuoted({ text, place }: Name): boolean {
  return place.endColumn - place.column > text.length;
}

/** The word that is all of a bunsetsu's conditions, and stands outside `<>`. */
function literalOf({ variable, conditions, place, keyword }: ElementSyntax): Name | undefined {
  const [test, ...others] = conditions.flat();
  const isFirst = test?.name.place.column === place.column + Number(keyword);
  return !variable && others.length === 0 && isFirst && test.kind === 'lemma' ? test.name : undefined;
}

/** `目 が`: a particle that a space has made a bunsetsu of its own. */
function strayParticles({ ruleset }: Reviewed, { dependents }: ElementSyntax): Problem[] {
  return dependents.flatMap((element, at) => {
    const [before, word] = [dependents[at - 1], literalOf(element)];
    if (!before || !word || element.functionWords.length > 0 || isQuoted(word)) return [];
    const slot = ruleset.schema.functionWords.get(word.text)?.slot;
    if (slot !== 'case' && slot !== 'focus') return [];
    const place = { ...word.place, line: before.place.endLine, column: before.place.endColumn };
    return notAWord(place, messages.strayParticle(word.text), `+${word.text}`);
  });
}

function spell({ word, functionWords }: Bunsetsu): string {
  const written = functionWords.filter(({ span }) => span.end > span.start).map(({ name }) => name);
  return [word.lemma, ...written].map(asSourceWord).join('+');
}

/** How a pattern writes each bunsetsu of `text`, if the analysis takes function words off it. */
function cutOf(subject: Reviewed, text: string): string[] | undefined {
  const isListed = subject.lexicon.lookup(text).length > 0 && !subject.ruleset.schema.functionWords.has(text);
  if (isListed || !HIRAGANA.test(text) || text.length > LIMITS.sentenceCharacters) return undefined;
  const bunsetsu = analyse(subject, text).flatMap((tree) => tree.bunsetsu);
  const cut = bunsetsu.map(spell);
  const isCut =
    cut.some((each) => each.includes('+')) && bunsetsu.every(({ word }) => word.entries.length > 0);
  return isCut ? cut : undefined;
}

function wordProblem(subject: Reviewed, element: ElementSyntax, word: Name): Problem | undefined {
  const isLiteral = literalOf(element) === word;
  const kind = KINDS_BY_JAPANESE.get(word.text);
  if (kind && !isLiteral) return notAWord(word.place, messages.kindInJapanese(word.text, kind), kind);
  const cut = cutOf(subject, word.text);
  if (!cut) return undefined;
  const message = messages.notOneWord(word.text, cut.join(' '));
  if (!isLiteral || (cut.length > 1 && !element.keyword)) return notAWord(word.place, message);
  const starred = cut.with(-1, `${element.keyword ? '*' : ''}${cut.at(-1)}`).join('  ');
  return notAWord({ ...word.place, column: element.place.column }, message, starred);
}

function problemsOf(subject: Reviewed, { pattern }: RuleDeclaration): Problem[] {
  return elementsOf(pattern).flatMap((element) => [
    ...strayParticles(subject, element),
    ...element.conditions
      .flat()
      .filter(({ kind, name }) => kind === 'lemma' && !isQuoted(name))
      .flatMap(({ name }) => wordProblem(subject, element, name) ?? []),
  ]);
}

/** Analysing a word is far dearer than the other checks, so a rule keeps its findings until it or the words change. */
const known = new WeakMap<
  RuleDeclaration,
  { readonly basis: readonly unknown[]; readonly problems: Problem[] }
>();

/** Only in the ruleset's own rules. A word in quotation marks is taken as meant. */
export function* misspeltPatterns(subject: Reviewed): Findings {
  const { ruleset, lexicon, ownLayer } = subject;
  const basis = [ruleset.analysis, lexicon, lexicon.revision];
  for (const { layer, declarations } of ruleset.files.values()) {
    for (const declaration of layer === ownLayer ? declarations : []) {
      if (declaration.kind !== 'rule' || !runsForwards(declaration)) continue;
      let found = known.get(declaration);
      if (!found?.basis.every((part, at) => part === basis[at])) {
        found = { basis, problems: problemsOf(subject, declaration) };
        known.set(declaration, found);
      }
      yield* found.problems;
      yield;
    }
  }
}
