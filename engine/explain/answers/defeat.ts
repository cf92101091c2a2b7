import { sentences } from '../../locale/phrasing';
import type { CostPart, RuleReference } from '../../trace/trace';
import { transformationsAt } from '../../transfer/cover';
import { toCandidate } from '../../transfer/describe';
import { costsWithout, without } from '../differences';
import type { Ranked } from '../explanation';
import { type Case, type Forcing, finalText, type Inquiry, trueCost } from '../inquiry';
import { outcomes } from '../messages/patterns';

/** How a decision compares with the one that won, over the whole sentence. */

/** A long sentence is searched again for this many places at most. */
export const MOST_FORCED = 8;

interface Decision {
  readonly bunsetsu: number;
  readonly rule: RuleReference;
}

function costParts({ sites }: Inquiry): CostPart[] {
  return sites.flatMap(({ cover }) =>
    toCandidate(cover).costs.map((part) => ({ ...part, amount: trueCost(part.amount) })),
  );
}

function decisionsOf({ sites }: Inquiry): Decision[] {
  return sites.flatMap(({ node, cover }) =>
    [cover.rule, ...transformationsAt(cover)].flatMap((used) =>
      used ? { bunsetsu: node.index, rule: used.reference } : [],
    ),
  );
}

/** What the winning cover has and the forced one lacks: of the same kind and at the same bunsetsu, if there is one. */
function rivalOf(won: Inquiry, forced: Inquiry, forcing: Forcing): RuleReference | undefined {
  const distance = ({ bunsetsu, rule }: Decision): number =>
    2 * Number(bunsetsu !== forcing.bunsetsu) +
    Number((rule.kind === 'transformation') !== Boolean(forcing.transformation));
  const keyOf = ({ bunsetsu, rule }: Decision): string => `${bunsetsu} ${rule.kind} ${rule.name}`;
  const [nearest] = without(decisionsOf(won), decisionsOf(forced), keyOf).sort(
    (a, b) => distance(a) - distance(b),
  );
  if (nearest || !forcing.rule) return nearest?.rule;
  return won.sites.find(({ node }) => node.index === forcing.bunsetsu)?.parent?.rule?.reference;
}

/** `text` is the bunsetsu's, and `obstacle` says what else stands in the way. */
export function defeat(
  sentence: Case,
  won: Inquiry,
  forced: Inquiry,
  forcing: Forcing,
  text: string,
  obstacle?: string,
): Ranked {
  const rival = rivalOf(won, forced, forcing);
  const margin = trueCost(forced.cost - won.cost);
  const outcome =
    margin > 0
      ? outcomes.dearer(text, rival?.name, margin, won.cost, forced.cost)
      : outcomes[margin === 0 ? 'tied' : 'forestalled'](text, rival?.name);
  const [own, other] = [costParts(forced), costParts(won)];
  return {
    standing: 'lost',
    message: sentences(outcome, obstacle),
    bunsetsu: forcing.bunsetsu,
    place: rival?.place,
    instead: finalText(sentence, forced),
    costs: { own: costsWithout(own, other), winner: costsWithout(other, own) },
    progress: -margin,
  };
}
