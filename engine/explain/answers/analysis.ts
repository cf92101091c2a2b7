import { sentencesOf } from '../../analysis/analyse';
import type { ShareRule } from '../../analysis/clauses/sharing';
import type { End } from '../../analysis/dependencies/conditions';
import { type Preference, rulesFor } from '../../analysis/dependencies/preferences';
import type { Parse, Sentence } from '../../analysis/sentence';
import { rank } from '../../ranking/rank';
import { rewriteLine } from '../../rewriting/before-analysis';
import type { RuleReference } from '../../trace/trace';
import type { Engine, TranslateOptions } from '../../translate';
import { type Ranked, unmatched } from '../explanation';
import { messages } from '../messages/analysis';
import { unpunctuated } from '../naming';

/** Why a `dependency` or `share` rule bore on a parse, or did not. */

type Namer = (unit: number | undefined) => string;

/** Which of a rule's lines was the last to be tried. */
const PROGRESS = { from: 1, to: 2 } as const;

function weighed(isHeeded: boolean, message: string): Ranked {
  return { standing: isHeeded ? 'fired' : 'lost', message, progress: PROGRESS.from };
}

function judgePreference(rule: Preference, { heads, weighings }: Parse, unit: number, name: Namer): Ranked {
  const [own, head] = [name(unit), name(heads[unit])];
  const weighing = weighings[unit];
  if (!weighing) return unmatched(messages.oneHead(own, head), PROGRESS.from);
  const { candidates, held } = weighing;
  const met = candidates.filter((_, at) => held[at]?.includes(rule));
  if (met.length === 0) return unmatched(messages.noHeadMeets(own, candidates.map(name)), PROGRESS.to);
  const isHeeded = rulesFor(weighing, heads[unit] ?? -1).includes(rule);
  if (!isHeeded && met.length === candidates.length) return weighed(false, messages.alike(own));
  return weighed(
    isHeeded,
    messages[isHeeded ? 'heeded' : 'overruled'](rule.weight > 0, met.map(name), own, head),
  );
}

function judgeShare(
  rule: ShareRule,
  { heads, sharings }: Parse,
  end: (unit: number) => End,
  unit: number,
  name: Namer,
): Ranked {
  const head = heads[unit] ?? -1;
  const own = sharings.find(
    ({ rules, receiver }) => rules.includes(rule) && (receiver === unit || receiver === head),
  );
  if (own) {
    const isHeeded = rule.weight > 0 === own.shared;
    const word = messages[isHeeded ? 'sharing' : 'sharingOverruled'];
    return weighed(isHeeded, word(own.name, own.shared, name(own.receiver)));
  }
  if (!end(head).unit.predicate || !rule.to(end(head)))
    return unmatched(messages.headFails(name(unit), name(head)), PROGRESS.from);
  const names = [...rule.endings, ...rule.particles];
  return unmatched(messages.nothingToShare(name(unit), name(head), names), PROGRESS.to);
}

function findingsIn(rule: Preference | ShareRule, { units, builder }: Sentence, parse: Parse): Ranked[] {
  const name: Namer = (unit) =>
    unpunctuated(
      (units[unit ?? -1]?.chunks ?? [])
        .map((chunk) => parse.tree.bunsetsu[builder.indexOf(chunk)]?.text)
        .join(''),
    );
  return units.slice(0, -1).flatMap((own, dependent) => {
    const choice = { dependent, candidates: [], heads: parse.heads };
    const end = (index: number): End => ({ units, choice, index, unit: units[index] ?? own });
    if (!rule.from(end(dependent)) || ('endings' in rule && !own.predicate)) return [];
    const finding =
      'endings' in rule
        ? judgeShare(rule, parse, end, dependent, name)
        : judgePreference(rule, parse, dependent, name);
    return { ...finding, bunsetsu: builder.indexOf(own.last) };
  });
}

export function whyNotInAnalysis(
  engine: Engine,
  line: string,
  name: string,
  { choices, corrections }: TranslateOptions,
): [RuleReference, Ranked[]][] {
  const { ruleset } = engine;
  const { preferences, shares } = ruleset.analysis;
  return [...preferences, ...shares]
    .filter(({ reference }) => reference.name === name)
    .map((rule) => {
      const sentences = sentencesOf(engine, rewriteLine(ruleset.rewriting, line)?.text ?? line, {
        corrections,
      });
      const findings = sentences.flatMap((one, sentence) =>
        findingsIn(rule, one, rank(ruleset, one, choices).parse).map((finding) => ({ ...finding, sentence })),
      );
      return [rule.reference, findings.length > 0 ? findings : [unmatched(messages.noDependent, 0)]];
    });
}
