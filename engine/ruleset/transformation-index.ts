import type { Transformation } from './rule';

/** For each use of a transformation, the function words under which it is filed. */
const FILED_UNDER = {
  voice: ({ voice }) => (voice ? [voice.from] : []),
  /** The word that the sentence has in place of the pattern's particle. */
  'stand-in': ({ voice, particles }) => (voice ? [] : particles.flatMap(({ to }) => to)),
  omit: ({ omit }) => omit,
  gap: ({ gap }) => gap,
} satisfies Record<string, (transformation: Transformation) => readonly string[]>;

export type TransformationUse = keyof typeof FILED_UNDER;

export function transformationKey(use: string, name: string): string {
  return `${use} ${name}`;
}

export function keysOfTransformation(transformation: Transformation): string[] {
  return Object.entries(FILED_UNDER).flatMap(([use, namesOf]) =>
    namesOf(transformation).map((name) => transformationKey(use, name)),
  );
}

/** The search asks for each element that it tries, so every answer is kept. */
export class TransformationIndex {
  readonly #found: Record<TransformationUse, Map<string, readonly Transformation[]>> = {
    voice: new Map(),
    'stand-in': new Map(),
    omit: new Map(),
    gap: new Map(),
  };
  readonly #names: ReadonlySet<string>;

  /** `all` come in the order that they are tried. */
  constructor(readonly all: readonly Transformation[]) {
    this.#names = new Set(Object.values(FILED_UNDER).flatMap((namesOf) => all.flatMap(namesOf)));
  }

  /** Those that are filed under any of the names. */
  find(use: TransformationUse, names: readonly string[]): readonly Transformation[] {
    let key = '';
    for (const name of names) if (this.#names.has(name)) key = key ? `${key}|${name}` : name;
    let found = this.#found[use].get(key);
    if (!found) {
      found = this.all.filter((one) => FILED_UNDER[use](one).some((name) => names.includes(name)));
      this.#found[use].set(key, found);
    }
    return found;
  }
}
