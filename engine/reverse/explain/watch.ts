import type { Ranked } from '../../explain/explanation';
import { itemsOf, type Phrase } from '../../expression/phrase';
import { listed } from '../../locale/phrasing';
import type { ElementSyntax, WordTestSyntax } from '../../syntax/tree';
import type { Derivation } from '../transfer/derivation';
import { candidateOf, rounded } from '../transfer/describe';
import { classNameOf, textIn } from '../transfer/fields';
import type { Watch } from '../transfer/search';
import type { Wanted } from '../transfer/template';
import { fits, passed } from '../words/equivalents';
import { messages } from './messages';

/** How far a rule got. The finding that got furthest is shown first. */
const PROGRESS = { emptyField: 0, otherWord: 1, unfilled: 2, wrongWord: 3, wrongHead: 4, lost: 5 };

const MOST_SHOWN = 12;

function named(phrase: Phrase): string {
  return messages.phrase(classNameOf(phrase), phrase.source.node.bunsetsu.word.surface);
}

function describeWanted(wanted: Wanted): string {
  if (wanted.kind === 'phrase') return messages.matching(wanted.template.className ?? '');
  return wanted.kind === 'variable' ? wanted.name : listed(wanted.texts.map(messages.word));
}

function spelt(test: WordTestSyntax): string {
  const sign = (test.negated ? '!' : '') + (test.kind === 'function-word' ? '+' : '');
  return sign + test.name.text + (test.kind === 'feature' ? `=${test.value.text}` : '');
}

function failedCondition(
  element: ElementSyntax,
  { draft }: Derivation,
): Pick<Ranked, 'place' | 'entry'> & { tests?: string } {
  const tests = element.conditions.find((group) => !passed(group, draft.word, draft));
  return {
    tests: tests && tests.slice(0, MOST_SHOWN).map(spelt).join('|') + (tests.length > MOST_SHOWN ? '|…' : ''),
    place: tests?.[0]?.name.place ?? element.place,
    entry: draft.word.entry?.key,
  };
}

/** Turns all that befalls one rule in the search into findings. */
export class RuleWatch implements Watch {
  readonly findings: Ranked[] = [];

  constructor(readonly rule: string) {}

  #note(phrase: Phrase, progress: number, message: string, more?: Partial<Ranked>): void {
    if (this.findings.some((each) => each.message === message)) return;
    this.findings.push({
      standing: 'unmatched',
      message,
      progress,
      bunsetsu: phrase.source.node.index,
      ...more,
    });
  }

  readonly mismatch: Watch['mismatch'] = (phrase, field, wanted) => {
    const held = textIn(phrase, field);
    const facts = [describeWanted(wanted), field, named(phrase)] as const;
    const isEmpty = itemsOf(phrase.fields.get(field)).length === 0;
    if (held) this.#note(phrase, PROGRESS.otherWord, messages.hasOtherWord(...facts, held));
    else
      this.#note(
        phrase,
        PROGRESS.emptyField,
        (isEmpty ? messages.hasNothing : messages.hasOtherPhrase)(...facts),
      );
  };

  readonly unwritable: Watch['unwritable'] = (phrase, element, tried) => {
    const variable = element.variable?.text;
    const likeliest = tried.find(({ draft }) => fits(element.conditions.slice(0, 1), draft.word)) ?? tried[0];
    if (!likeliest) {
      this.#note(phrase, PROGRESS.unfilled, messages.unfilled(named(phrase), variable), {
        place: element.place,
      });
      return;
    }
    const { tests, ...more } = failedCondition(element, likeliest);
    this.#note(
      phrase,
      PROGRESS.wrongWord,
      messages.wrongWord(variable, likeliest.draft.word.spelling, tests),
      more,
    );
  };

  wrongHead(phrase: Phrase, element: ElementSyntax, head: Derivation): void {
    const { tests, ...more } = failedCondition(element, head);
    this.#note(phrase, PROGRESS.wrongHead, messages.wrongHead(head.draft.word.spelling, tests), more);
  }

  lost(loser: Derivation, winner: Derivation): void {
    const { phrase } = loser;
    const token = phrase.source.node.index;
    if (this.findings.some(({ standing, bunsetsu }) => standing === 'lost' && bunsetsu === token)) return;
    const { name = '', place } = winner.rule?.reference ?? {};
    const margin = rounded(loser.total - winner.total);
    const message =
      margin > 0 ? messages.dearer(named(phrase), name, margin) : messages.later(named(phrase), name);
    const costs = { own: candidateOf(loser).costs, winner: candidateOf(winner).costs };
    this.#note(phrase, PROGRESS.lost, message, { standing: 'lost', place, costs });
  }
}
