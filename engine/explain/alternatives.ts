import { allBindings, isCover, transformationsAt } from '../transfer/cover';
import { rivalsOf } from '../transfer/describe';
import type { Alternative } from './explanation';
import { type Case, type Forcing, finalText, force, type Inquiry, inquire, trueCost } from './inquiry';
import { decisions } from './messages/report';
import { textOf, wordOf } from './naming';

/** Each try searches the sentence again, so a longer sentence gets fewer. */
const TRIED_BUNSETSU = 1_200;
const MOST_ALTERNATIVES = 12;

interface Option {
  readonly forcing: Forcing;
  /** What it costs where it stands, which says what to try first. */
  readonly estimate: number;
  readonly because: NonNullable<Alternative['because']>;
}

function otherSenses({ nodes, sites }: Inquiry): Option[] {
  const used = new Set(
    sites.flatMap(({ cover }) =>
      [cover.request, ...allBindings(cover.bindings)].map(({ reading }) => reading),
    ),
  );
  return nodes.flatMap((node) =>
    node.readings.flatMap(({ entry, senseIndex, sense, cost, pos }, reading) => {
      if (!entry || used.has(node.readings[reading])) return [];
      const kind = pos === node.readings[0]?.pos ? undefined : pos;
      const description = decisions.sense(wordOf(node), sense.translation, kind);
      const because = { bunsetsu: node.index, description, sense: { entry: entry.key, index: senseIndex } };
      return { forcing: { bunsetsu: node.index, reading }, estimate: cost, because };
    }),
  );
}

function otherRules({ search, sites }: Inquiry): Option[] {
  return sites.flatMap(({ cover, node, parent }) => {
    const rivals = rivalsOf(search, cover, parent?.rule?.made);
    // An addition may take the place of an argument, too.
    const head = parent?.request.reading;
    const additions = !cover.head && head && head.node === node.head ? search.attachments(node, head) : [];
    return [...rivals, ...additions].flatMap(({ rule, total }) => {
      if (!rule || rule === cover.rule) return [];
      const because = {
        bunsetsu: node.index,
        description: decisions.rule(rule.reference.name, textOf(node)),
        rule: rule.reference,
      };
      return { forcing: { bunsetsu: node.index, rule }, estimate: total - cover.total, because };
    });
  });
}

/** Other readings of a voice ending, such as the potential for the passive. */
function otherVoices({ search, sites }: Inquiry): Option[] {
  return sites
    .filter(({ cover }) => !isCover(cover.rest))
    .flatMap(({ cover, node }) =>
      search.transformations.all
        .filter(
          (one) =>
            one.voice && node.functionWords.has(one.voice.from) && !transformationsAt(cover).includes(one),
        )
        .map((transformation) => {
          const { reference: rule, cost } = transformation;
          const because = {
            bunsetsu: node.index,
            description: decisions.rule(rule.name, textOf(node)),
            rule,
          };
          return { forcing: { bunsetsu: node.index, transformation }, estimate: cost, because };
        }),
    );
}

/**
 * The translation that won, then the others that one different rule, voice or sense leads to, the
 * cheapest first. Those that lose more of the source than the winner are left out.
 */
export function alternativesOf(sentence: Case): Alternative[] {
  const won = inquire(sentence);
  const options = new Map(
    [...otherSenses(won), ...otherVoices(won), ...otherRules(won)]
      .sort((a, b) => a.estimate - b.estimate)
      .map((option) => [`${option.because.bunsetsu} ${option.because.description}`, option]),
  );
  const tried = won.search.exhausted
    ? []
    : [...options.values()].slice(0, Math.ceil(TRIED_BUNSETSU / won.nodes.length));
  const others = tried.flatMap(({ forcing, because }): Alternative[] => {
    const forced = force(sentence, forcing);
    if (!forced || forced.sentence.losses.length > won.sentence.losses.length) return [];
    return [{ translation: finalText(sentence, forced), margin: trueCost(forced.cost - won.cost), because }];
  });
  const ranked = [
    { translation: finalText(sentence, won), margin: 0 },
    ...others.sort((a, b) => a.margin - b.margin),
  ];
  return ranked
    .filter(({ translation }, at) => ranked.findIndex((other) => other.translation === translation) === at)
    .slice(0, MOST_ALTERNATIVES);
}
