import type { Alternative, Ranked } from '../explain/explanation';
import { itemsOf, type Phrase } from '../expression/phrase';
import { listed } from '../locale/phrasing';
import type { TransferDeclaration } from '../ruleset/compile';
import type { ElementSyntax } from '../syntax/tree';
import type { Choice, RuleReference, Trace, TransferNode } from '../trace/trace';
import type { Derivation } from './transfer/derivation';
import { candidateOf } from './transfer/describe';
import { textIn } from './transfer/fields';
import type { Watch } from './transfer/search';
import type { Outcome, ReversedRow } from './transfer/table-rows';
import type { Wanted } from './transfer/template';
import { type ReverseEngine, translateBack } from './translate-back';
import { fits, passes } from './words/equivalents';

/** Questions about a reverse translation, answered by running it again. */

const MOST_ALTERNATIVES = 12;
const MOST_TRIED = 40;

function named(phrase: Phrase): string {
  return `the ${phrase.phraseClass?.name} of "${phrase.source.node.bunsetsu.word.surface}"`;
}

function describeWanted(wanted: Wanted): string {
  if (wanted.kind === 'phrase') return `a matching ${wanted.template.className}`;
  if (wanted.kind === 'variable') return wanted.name;
  return listed(wanted.texts.map((text) => `"${text}"`));
}

function failedCondition(
  element: ElementSyntax,
  { draft }: Derivation,
): Pick<Ranked, 'place' | 'entry'> & { condition: string } {
  const tests =
    element.conditions.find((group) => !group.some((test) => passes(test, draft.word, draft))) ?? [];
  const spelt = tests.map(
    (test) =>
      `${test.negated ? '!' : ''}${test.kind === 'function-word' ? '+' : ''}${test.name.text}${test.kind === 'feature' ? `=${test.value.text}` : ''}`,
  );
  return {
    condition:
      spelt.length > 0
        ? `is not <${spelt.join('|')}>`
        : 'has another value for a feature that the rule writes',
    place: tests[0]?.name.place ?? element.place,
    entry: draft.word.entry?.key,
  };
}

function watching(rule: string, findings: Ranked[]): Watch {
  const note = (phrase: Phrase, progress: number, message: string, more?: Partial<Ranked>): void => {
    if (!findings.some((each) => each.message === message))
      findings.push({
        standing: 'unmatched',
        message,
        progress,
        bunsetsu: phrase.source.node.index,
        ...more,
      });
  };
  return {
    rule,
    mismatch(phrase, field, wanted) {
      const held = textIn(phrase, field);
      const has = held
        ? `"${held}"`
        : itemsOf(phrase.fields.get(field)).length > 0
          ? 'another phrase'
          : 'nothing';
      note(
        phrase,
        held ? 1 : 0,
        `It needs ${describeWanted(wanted)} as ${field}, and ${named(phrase)} has ${has}.`,
      );
    },
    unwritable(phrase, element, tried) {
      const variable = element.variable?.text ?? 'its word';
      const likeliest =
        tried.find(({ draft }) => fits(element.conditions.slice(0, 1), draft.word)) ?? tried[0];
      if (!likeliest)
        return note(phrase, 2, `Nothing in ${named(phrase)} fills ${variable}.`, { place: element.place });
      const { condition, ...more } = failedCondition(element, likeliest);
      return note(
        phrase,
        3,
        `${variable} would be ${likeliest.draft.word.spelling}, which ${condition}.`,
        more,
      );
    },
    wrongHead(phrase, element, head) {
      const { condition, ...more } = failedCondition(element, head);
      note(phrase, 4, `It would depend on ${head.draft.word.spelling}, which ${condition}.`, more);
    },
    lost(loser, winner) {
      const margin = Math.round((loser.total - winner.total) * 10) / 10;
      const costs = { own: candidateOf(loser).costs, winner: candidateOf(winner).costs };
      const message = `It matched ${named(loser.phrase)}, and ${winner.rule?.reference.name} ${margin > 0 ? `cost ${margin} less` : 'came first at the same cost'}.`;
      if (
        !findings.some(
          ({ standing, bunsetsu }) => standing === 'lost' && bunsetsu === loser.phrase.source.node.index,
        )
      )
        note(loser.phrase, 5, message, { standing: 'lost', place: winner.rule?.reference.place, costs });
    },
  };
}

function signsOf(outcomes: ReadonlyMap<string, Outcome>, prefix = ''): string[] {
  return [...outcomes].flatMap(([name, whole]) => {
    const outcome = whole.kind === 'added' ? whole.phrase : whole;
    if (outcome.kind === 'phrase') return signsOf(outcome.fields, `${prefix}${name}.`);
    return outcome.kind === 'literal' ? [`${prefix}${name} = ${outcome.texts.join(' or ')}`] : [];
  });
}

function idleRow({ className, outcomes, row }: ReversedRow): Ranked {
  const condition = row.when ? ", for which the row's condition held" : '';
  const message = `When its turn came, there was no ${className} with ${listed(signsOf(outcomes), 'and')}${condition}.`;
  return { standing: 'unmatched', message, place: row.place, progress: 0 };
}

function whyIdle(
  engine: ReverseEngine,
  line: string,
  { kind, name, ...declaration }: TransferDeclaration,
): Ranked[] {
  const unmatched = (message: string): Ranked[] => [{ standing: 'unmatched', message, progress: 0 }];
  if (kind === 'action') return unmatched('No adjustment that ran backwards called it.');
  if (declaration.direction !== 'both-ways' && declaration.direction !== 'backwards') {
    const advice =
      kind === 'adjust'
        ? 'Only one that is marked backwards runs in this direction.'
        : 'Write both-ways after its name to use it in this direction.';
    return unmatched(`It is one-way. ${advice}`);
  }
  if (kind === 'adjust') return unmatched('The condition of none of its rows held.');
  if (kind === 'transformation')
    return unmatched('No bunsetsu that was written has its voice, or meets its conditions.');
  const { rows, rules } = engine.ruleset.reverse;
  if (kind !== 'rule')
    return [...rows.values()]
      .flat()
      .filter(({ table }) => table.reference.name === name.text)
      .map(idleRow);
  const findings: Ranked[] = [];
  translateBack(engine, line, { trace: true, watch: watching(name.text, findings) });
  const { className, fields = [] } =
    rules.find(({ rule }) => rule.reference.name === name.text)?.template ?? {};
  if (findings.length > 0) return findings;
  return unmatched(
    className
      ? `The sentence was read with no ${className} for it to account for.`
      : `No phrase had anything left in its ${fields[0]?.name}.`,
  );
}

const KINDS = {
  rule: 'base',
  transformation: 'transformation',
  adjust: 'adjustment',
  ending: 'table',
  focus: 'table',
  action: 'table',
} as const;

/** Why each declaration with this name, or each table for this function word, ran backwards or did not. */
export function whyNotBackwards(
  engine: ReverseEngine,
  line: string,
  traces: readonly (Trace | undefined)[],
  name: string,
): [RuleReference, Ranked[]][] {
  const isAsked = (each: TransferDeclaration): boolean =>
    each.name.text === name || ('words' in each && each.words[0]?.some(({ text }) => text === name) === true);
  return engine.ruleset.declarations.filter(isAsked).map((declaration) => {
    const own = declaration.name.text;
    const fired = traces.flatMap((trace, sentence): Ranked[] => {
      if (!trace?.fired.some((rule) => rule.name === own)) return [];
      const tokens = new Set(
        trace.steps.filter(({ rule }) => rule?.name === own).map(({ bunsetsu }) => bunsetsu),
      );
      if (tokens.size === 0)
        return [{ standing: 'fired', message: 'It ran backwards.', sentence, progress: 0 }];
      return [...tokens].map((bunsetsu) => ({
        standing: 'fired',
        message: `It ran backwards on "${trace.input.bunsetsu[bunsetsu]?.word.surface}".`,
        sentence,
        bunsetsu,
        progress: 0,
      }));
    });
    const reference = traces.flatMap((trace) => trace?.fired ?? []).find((rule) => rule.name === own);
    const idle =
      fired.length > 0
        ? []
        : whyIdle(engine, line, declaration).map((finding) =>
            traces.length === 1 ? { ...finding, sentence: 0 } : finding,
          );
    return [
      reference ?? { name: own, kind: KINDS[declaration.kind], place: declaration.place },
      [...fired, ...idle],
    ];
  });
}

function nodesOf(node: TransferNode): TransferNode[] {
  return [node, ...node.children.flatMap(nodesOf)];
}

/** The translation that won, then those that another sense of one word leads to, the cheapest first. */
export function alternativesBackwards(engine: ReverseEngine, line: string, sentence: number): Alternative[] {
  const won = translateBack(engine, line, { trace: true })[sentence];
  const trace = won?.sentence.trace;
  if (!won || !trace) return [];
  const options = nodesOf(trace.transfer).flatMap(({ bunsetsu, runnersUp, total }) =>
    runnersUp.flatMap(({ sense, total: own }) => (sense ? [{ bunsetsu, sense, estimate: own - total }] : [])),
  );
  const { start, end } = won.sentence.span;
  const text = ' '.repeat(start) + line.slice(start, end);
  const others = options
    .sort((a, b) => a.estimate - b.estimate)
    .slice(0, MOST_TRIED)
    .flatMap(({ bunsetsu, sense: { entry, index, translation } }): Alternative[] => {
      const word = trace.input.bunsetsu[bunsetsu]?.word;
      const choice: Choice = { start: word?.span.start ?? 0, entry, sense: index };
      const [forced] = translateBack(engine, text, { choices: [choice] });
      if (!forced || forced.sentence.losses.length > won.sentence.losses.length) return [];
      const because = {
        bunsetsu,
        description: `"${word?.surface}" as ${translation}`,
        sense: { entry, index },
      };
      return [
        {
          translation: forced.sentence.translation,
          margin: Math.max(0, Math.round((forced.cost - won.cost) * 10) / 10),
          because,
        },
      ];
    });
  const ranked = [
    { translation: won.sentence.translation, margin: 0 },
    ...others.sort((a, b) => a.margin - b.margin),
  ];
  return ranked
    .filter(({ translation }, at) => ranked.findIndex((other) => other.translation === translation) === at)
    .slice(0, MOST_ALTERNATIVES);
}
