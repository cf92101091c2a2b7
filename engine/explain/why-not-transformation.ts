import { listed } from '../locale/phrasing';
import { NO_PARTICLE, type Transformation } from '../ruleset/rule';
import { widerKind } from '../ruleset/word-kinds';
import type { Node } from '../transfer/nodes';
import { consumerOf } from './consumers';
import { defeat, force } from './defeat';
import type { Ranked } from './explanation';
import { type Case, type Inquiry, transformationsAt } from './inquiry';
import { MOST_FORCED } from './why-not-pattern';
import { textOf, type Unmet, unmetByAll } from './wording';

const WHO = 'the transformation';

function standIns({ particles }: Transformation): string[] {
  return [...new Set(particles.flatMap(({ to }) => to))];
}

/** The phrases that the transformation would bring into a pattern at this predicate; none if it has no business there. */
function phrasesAt(transformation: Transformation, node: Node): readonly Node[] | undefined {
  const { voice, gap, omit } = transformation;
  if (voice) return node.functionWords.has(voice.from) ? [] : undefined;
  const phrases = node.dependents.filter(({ links, functionWords, bunsetsu: { word } }) =>
    standIns(transformation).some((name) =>
      name === NO_PARTICLE
        ? links === 0 && (widerKind(word.pos) ?? word.pos) === 'noun'
        : functionWords.has(name),
    ),
  );
  const isPredicate = widerKind(node.bunsetsu.word.pos) === 'predicate';
  if (gap.length > 0 && isPredicate && node.head?.readings.some(({ pos }) => pos !== 'verb'))
    phrases.push(node.head);
  return phrases.length > 0 || (omit.length > 0 && isPredicate) ? phrases : undefined;
}

function absence(transformation: Transformation): string {
  const { voice, particles, gap } = transformation;
  if (voice) return `No word of the sentence has the ending ${voice.from}.`;
  if (particles.length === 0)
    return `The sentence has no ${gap.length > 0 ? 'clause that modifies a noun' : 'predicate'}.`;
  const names = standIns(transformation).map((name) => (name === NO_PARTICLE ? 'a dropped particle' : name));
  return `No phrase of the sentence has ${listed(names)}.`;
}

function unmetAt(transformation: Transformation, node: Node, phrases: readonly Node[]): Unmet | undefined {
  const ofPhrases = phrases.flatMap((phrase) => unmetByAll(transformation.phrase, phrase, WHO) ?? []);
  const ofPhrase = ofPhrases.length === phrases.length && ofPhrases[0];
  return unmetByAll(transformation.when, node, WHO) ?? (ofPhrase ? { ...ofPhrase, met: 10 } : undefined);
}

function whyUnusable(won: Inquiry, { voice, particles, gap, omit }: Transformation, node: Node): string {
  const consumer = consumerOf(
    won,
    node,
    node.bunsetsu.functionWords.findIndex(({ name }) => name === voice?.from),
  );
  if (consumer) return `${consumer.reference.name} consumes the ${voice?.from} of ${textOf(node)}.`;
  const changed = listed([...new Set([...particles.flatMap(({ from }) => from), ...gap, ...omit])]);
  return `Its conditions hold at ${textOf(node)}, but no pattern that can be used there ${voice ? 'matches in this voice' : `lacks a phrase with ${changed}`}.`;
}

export function explainTransformation(
  sentence: Case,
  won: Inquiry,
  transformation: Transformation,
): Ranked[] {
  let tried = 0;
  const findings = won.nodes.flatMap((node): Ranked[] => {
    const bunsetsu = node.index;
    const user = won.sites.find(
      (site) => site.node === node && transformationsAt(site.cover).includes(transformation),
    );
    if (user) {
      const message = `It let ${user.cover.rule?.reference.name} match ${textOf(node)}.`;
      return [{ standing: 'fired', message, bunsetsu, progress: 0 }];
    }
    const phrases = phrasesAt(transformation, node);
    if (!phrases) return [];
    const unmet = unmetAt(transformation, node, phrases);
    if (unmet) {
      const { message, place, entry, met } = unmet;
      return [{ standing: 'unmatched', message, bunsetsu, place, entry, progress: met }];
    }
    if (tried++ >= MOST_FORCED) return [];
    const forcing = { bunsetsu, transformation };
    const forced = force(sentence, forcing);
    if (!forced)
      return [
        { standing: 'unmatched', message: whyUnusable(won, transformation, node), bunsetsu, progress: 20 },
      ];
    const { margin, ...finding } = defeat(sentence, won, forced, forcing, textOf(node));
    return [{ ...finding, progress: -margin }];
  });
  return findings.length > 0
    ? findings
    : [{ standing: 'unmatched', message: absence(transformation), progress: -1 }];
}
