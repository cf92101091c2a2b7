import { NO_PARTICLE, type Transformation } from '../../ruleset/rule';
import { widerKind } from '../../ruleset/word-kinds';
import { transformationsAt } from '../../transfer/cover';
import type { Node } from '../../transfer/nodes';
import { ABSENT, type Ranked, unmatched } from '../explanation';
import { type Case, force, type Inquiry } from '../inquiry';
import { transformations as messages } from '../messages/patterns';
import { askers } from '../messages/words';
import { textOf } from '../naming';
import { consumerOf } from './consumers';
import { defeat, MOST_FORCED } from './defeat';
import { type Unmet, unmetByAll } from './word-conditions';

/** Why a transformation was used at each predicate, or was not. */

/** How far it got, once its `when` line has held. */
const PROGRESS = { phrase: 10, pattern: 20 } as const;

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
  if (voice) return messages.noEnding(voice.from);
  if (particles.length === 0) return gap.length > 0 ? messages.noModifyingClause : messages.noPredicate;
  const names = standIns(transformation);
  const written = names.filter((name) => name !== NO_PARTICLE);
  return messages.noStandIn(written, written.length < names.length);
}

function unmetAt({ when, phrase }: Transformation, node: Node, phrases: readonly Node[]): Unmet | undefined {
  const who = askers.transformation;
  const ofPhrases = phrases.flatMap((one) => unmetByAll(phrase, one, who) ?? []);
  const ofPhrase = ofPhrases.length === phrases.length ? ofPhrases[0] : undefined;
  return unmetByAll(when, node, who) ?? (ofPhrase && { ...ofPhrase, met: PROGRESS.phrase });
}

function whyUnusable(won: Inquiry, { voice, particles, gap, omit }: Transformation, node: Node): string {
  const text = textOf(node);
  if (!voice)
    return messages.noPatternLacks(text, [
      ...new Set([...particles.flatMap(({ from }) => from), ...gap, ...omit]),
    ]);
  const position = node.bunsetsu.functionWords.findIndex(({ name }) => name === voice.from);
  const consumer = consumerOf(won, node, position)?.reference;
  return consumer
    ? messages.endingConsumed(consumer.name, voice.from, text)
    : messages.noPatternInVoice(text);
}

export function explainTransformation(
  sentence: Case,
  won: Inquiry,
  transformation: Transformation,
): Ranked[] {
  let tried = 0;
  const findings = won.nodes.flatMap((node): Ranked | [] => {
    const bunsetsu = node.index;
    const user = won.sites.find(
      (site) => site.node === node && transformationsAt(site.cover).includes(transformation),
    )?.cover.rule;
    if (user)
      return {
        standing: 'fired',
        message: messages.fired(user.reference.name, textOf(node)),
        bunsetsu,
        progress: 0,
      };
    const phrases = phrasesAt(transformation, node);
    if (!phrases) return [];
    const unmet = unmetAt(transformation, node, phrases);
    if (unmet)
      return { ...unmatched(unmet.message, unmet.met), bunsetsu, place: unmet.place, entry: unmet.entry };
    if (tried++ >= MOST_FORCED) return [];
    const forcing = { bunsetsu, transformation };
    const forced = force(sentence, forcing);
    if (forced) return defeat(sentence, won, forced, forcing, textOf(node));
    return { ...unmatched(whyUnusable(won, transformation, node), PROGRESS.pattern), bunsetsu };
  });
  return findings.length > 0 ? findings : [unmatched(absence(transformation), ABSENT)];
}
