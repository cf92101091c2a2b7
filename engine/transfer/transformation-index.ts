import { remembered } from '../remember';
import type { Transformation } from '../ruleset/rule';

/** The particles that a transformation lets stand in place of an element's own. */
interface Substitution {
  readonly transformation: Transformation;
  readonly to: readonly string[];
}

/** The transformations that concern an element with certain particles, each list the cheapest first. */
export interface Concerns {
  readonly substitutions: readonly Substitution[];
  readonly omissions: readonly Transformation[];
  readonly gaps: readonly Transformation[];
}

const NONE: readonly Transformation[] = [];

/** A ruleset's transformations by what they work on, since the search asks for every element that it tries. */
export class TransformationIndex {
  readonly #voices = new Map<string, Transformation[]>();
  readonly #concerns = new Map<string, Concerns>();

  constructor(readonly all: readonly Transformation[]) {
    for (const one of all)
      if (one.voice) this.#voices.set(one.voice.from, [...this.voicesOf(one.voice.from), one]);
  }

  voicesOf(ending: string): readonly Transformation[] {
    return this.#voices.get(ending) ?? NONE;
  }

  concerning(particles: readonly string[]): Concerns {
    const key = particles.length === 1 ? (particles[0] ?? '') : particles.join('|');
    let concerns = this.#concerns.get(key);
    if (!concerns) {
      concerns = this.#select(particles);
      this.#concerns.set(key, concerns);
    }
    return concerns;
  }

  #select(particles: readonly string[]): Concerns {
    const names = (list: readonly string[]): boolean => list.some((name) => particles.includes(name));
    return {
      substitutions: this.all
        .filter(({ voice }) => !voice)
        .flatMap((transformation) =>
          transformation.particles
            .filter(({ from }) => names(from))
            .map(({ to }) => ({ transformation, to })),
        ),
      omissions: this.all.filter(({ omit }) => names(omit)),
      gaps: this.all.filter(({ gap }) => names(gap)),
    };
  }
}

export const indexOfTransformations = remembered(
  (all: readonly Transformation[]) => new TransformationIndex(all),
);
