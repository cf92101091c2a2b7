import type { Chunk } from '../chunks/chunk';
import type { Choice } from './decode';
import type { Unit } from './units';

/** What the model knows of a unit. */
const UNIT_TRAITS = [
  'modifies',
  'link',
  'particles',
  'ending',
  'comma',
  'pos',
  'tag',
  'word',
  'kind',
  'tail',
  'category',
  'frame',
] as const;
/** What it knows of the way from a dependent to a candidate head. */
const ARC_TRAITS = [
  'distance',
  'rank',
  'skipped',
  'commas',
  'topics',
  'root',
  'first',
  'taken',
  'siblings',
  'brackets',
  'alike',
  'repeats',
] as const;
/** The unit's own traits have no prefix. `above` is the head's head, and `rival` the candidate before it. */
const ROLES = ['', 'head-', 'above-', 'rival-', 'previous-', 'next-'] as const;

export const TRAITS: readonly string[] = [
  ...ROLES.flatMap((role) => UNIT_TRAITS.map((trait) => role + trait)),
  ...ARC_TRAITS,
];

/** A value as the model's tables write it: never empty, and without spaces. */
function written(value: string | undefined): string {
  return value ? value.slice(0, 12).replace(/\s/g, '_') : '-';
}

function namesIn({ functionWords }: Chunk, ...slots: string[]): string[] {
  return functionWords.filter(({ slot }) => slots.includes(slot)).map(({ name }) => name);
}

export function hasComma(unit: Unit): boolean {
  return unit.last.functionWords.at(-1)?.name === '、';
}

function unitTraits(unit: Unit): string[] {
  const main =
    unit.predicate?.word.pos === 'copula' ? (unit.noun ?? unit.last) : (unit.predicate ?? unit.last);
  const { lemma, pos, entries, category } = main.word;
  const sense = entries[0]?.entry.senses[0];
  const traits: Record<(typeof UNIT_TRAITS)[number], string | undefined> = {
    link: unit.link,
    modifies: unit.modifies,
    particles: namesIn(unit.last, 'case', 'connective', 'focus').join('+') || unit.link,
    ending: namesIn(unit.predicate ?? unit.last, 'auxiliary').at(-1),
    comma: hasComma(unit) ? 'yes' : 'no',
    pos,
    tag: main.tag,
    word: pos === 'number' ? '0' : lemma,
    kind: `${unit.noun ? 'n' : ''}${unit.predicate?.word.pos.charAt(0) ?? ''}` || pos,
    tail: [...lemma].at(-1),
    category: sense?.category ?? category,
    frame: sense?.frame,
  };
  return UNIT_TRAITS.map((trait) => written(traits[trait]));
}

const NO_UNIT = UNIT_TRAITS.map(() => '-');
const [KIND, TAG, TAIL, CATEGORY] = (['kind', 'tag', 'tail', 'category'] as const).map((trait) =>
  UNIT_TRAITS.indexOf(trait),
);

function bucket(count: number): string {
  return count < 4 ? String(count) : count < 7 ? '4' : '7';
}

/** The units that depend on `head`, and stand after the dependent if `head` does. */
export function siblingsOf(units: readonly Unit[], { dependent, heads }: Choice, head: number): Unit[] {
  const siblings: Unit[] = [];
  for (
    let at = heads.indexOf(head, head > dependent ? dependent + 1 : 0);
    at >= 0;
    at = heads.indexOf(head, at + 1)
  ) {
    const unit = units[at];
    if (unit && siblings.push(unit) >= 8) break;
  }
  return siblings;
}

/** Gives, for each candidate of a choice, the values of TRAITS in order. */
export function traitReader<Value>(
  units: readonly Unit[],
  encode: (value: string) => Value,
): (choice: Choice) => Value[][] {
  const own = units.map(unitTraits);
  const encoded = own.map((traits) => traits.map(encode));
  const none = NO_UNIT.map(encode);
  const running = (test: (unit: Unit) => boolean): ((from: number, to: number) => number) => {
    const sums = [0];
    for (const unit of units) sums.push((sums.at(-1) ?? 0) + Number(test(unit)));
    return (from, to) => (sums[to] ?? 0) - (sums[from + 1] ?? 0);
  };
  const commas = running(hasComma);
  const topics = running((unit) => unit.link === 'は');
  return (choice) => {
    const { dependent, candidates, heads } = choice;
    const from = units[dependent];
    return candidates.map((head, rank) => {
      const to = units[head];
      const same = (trait = 0, at = head): boolean => own[dependent]?.[trait] === own[at]?.[trait];
      const passed = candidates.slice(0, rank);
      const siblings = siblingsOf(units, choice, head).map(({ link }) => link);
      const arc: Record<(typeof ARC_TRAITS)[number], string> = {
        distance: bucket(head - dependent),
        rank: bucket(rank),
        skipped: bucket(
          passed.filter((at) => units[at]?.[from?.modifies === 'predicate' ? 'predicate' : 'noun']).length,
        ),
        commas: bucket(Math.min(2, commas(dependent, head))),
        topics: bucket(Math.min(1, topics(dependent, head))),
        root: heads[head] === -1 ? 'yes' : 'no',
        first: dependent === 0 ? 'yes' : 'no',
        taken: siblings.includes(from?.link ?? '') ? 'yes' : 'no',
        siblings: ['は', 'が', 'を'].filter((link) => siblings.includes(link)).join('') || '-',
        brackets: `${Math.sign((to?.depth ?? 0) - (from?.depthAfter ?? 0))}${from && from.depth > from.depthAfter ? ')' : ''}`,
        alike: [KIND, TAG, TAIL, CATEGORY].map((trait) => Number(same(trait))).join(''),
        repeats: [TAG, TAIL]
          .map((trait) => Number(candidates.some((at) => at !== head && same(trait, at))))
          .join(''),
      };
      const roles = [dependent, head, heads[head], candidates[rank - 1], dependent - 1, dependent + 1];
      const values: Value[] = [];
      for (const at of roles) for (const value of encoded[at ?? -1] ?? none) values.push(value);
      for (const trait of ARC_TRAITS) values.push(encode(arc[trait]));
      return values;
    });
  };
}
