import { isPhrase, itemsOf, type Phrase, type Word } from '../../expression/phrase';
import type { ReverseGrammar } from '../grammar';
import { shelfOf } from '../words/supplies';
import { classNameOf, isFilled, textIn } from './fields';
import type { ReversedRule, Template, Wanted } from './template';

/** The parts of a phrase that rules have accounted for: fields by name, and the members of lists. */
export type Taken = readonly (string | Phrase)[];

export interface BoundWord {
  readonly kind: 'word';
  readonly word: Word;
  readonly shelf: string;
  readonly phrase: Phrase;
}

/** What a variable of a rule stands for. */
export type Bound = BoundWord | { readonly kind: 'phrase'; readonly phrase: Phrase; readonly taken: Taken };

/** A field that a rule fills from a feature, to be compared once the sense is chosen. */
interface FeatureUse {
  readonly wanted: Wanted & { kind: 'feature' };
  readonly text?: string;
}

export interface Match {
  readonly variables: readonly (readonly [string, Bound])[];
  readonly features: readonly FeatureUse[];
  /** The phrases that the template makes inside the outer one. What is left of each goes to a variable's bunsetsu. */
  readonly inner: readonly { readonly phrase: Phrase; readonly taken: Taken; readonly variable?: string }[];
  readonly taken: Taken;
  readonly literals: number;
}

/** Told why a field does not match. */
export type Mismatch = (phrase: Phrase, field: string, wanted: Wanted) => void;

function isOptional(template: Template): boolean {
  const isVariable = ({ wanted }: Template['fields'][number]): boolean =>
    wanted.kind === 'variable' || (wanted.kind === 'phrase' && isOptional(wanted.template));
  return template.from !== undefined || template.fields.some(isVariable);
}

/** Finds the ways in which a rule could have built some of a phrase. A variable may be missing. */
export class TemplateMatcher {
  constructor(
    private readonly grammar: ReverseGrammar,
    private readonly reversed: ReversedRule,
    private readonly mismatch?: Mismatch,
  ) {}

  matches(phrase: Phrase, taken: Taken): Match[] {
    return this.#phrase(this.reversed.template, phrase, {
      variables: [],
      features: [],
      inner: [],
      taken,
      literals: 0,
    });
  }

  #phrase({ className, from, fields }: Template, phrase: Phrase, start: Match): Match[] {
    if (className !== undefined && className !== phrase.phraseClass?.name) return [];
    let matches = [start];
    for (const { name, wanted } of fields) {
      const [only] = matches;
      matches =
        only && matches.length === 1
          ? this.#field(phrase, name, wanted, only)
          : matches.flatMap((match) => this.#field(phrase, name, wanted, match));
      if (matches.length > 0) continue;
      this.mismatch?.(phrase, name, wanted);
      return matches;
    }
    if (from === undefined) return matches;
    return matches.map((match) => ({
      ...match,
      variables: [...match.variables, [from, { kind: 'phrase', phrase, taken: match.taken }]],
    }));
  }

  #field(phrase: Phrase, name: string, wanted: Wanted, match: Match): Match[] {
    const className = classNameOf(phrase);
    const type = phrase.phraseClass?.fields.get(name)?.type;
    if (!type) return [];
    if (type.kind === 'phrase') return this.#phrases(phrase, name, wanted, match, type.list);
    const text = match.taken.includes(name) ? undefined : textIn(phrase, name);
    if (wanted.kind === 'literal') {
      if (this.grammar.reading.ignored.get(className)?.has(name)) return [match];
      const initial = type.kind === 'choice' ? (type.initial ?? 'no') : 'none';
      if (text === undefined) return wanted.texts.includes(initial) && !isFilled(phrase, name) ? [match] : [];
      return wanted.texts.includes(text)
        ? [{ ...match, taken: [...match.taken, name], literals: match.literals + 1 }]
        : [];
    }
    if (wanted.kind === 'phrase') return [];
    const taken = text === undefined ? match.taken : [...match.taken, name];
    const variable = wanted.kind === 'variable' ? wanted.name : wanted.variable;
    if (wanted.kind === 'feature' && this.reversed.whole.has(variable))
      return [{ ...match, taken, features: [...match.features, { wanted, text }] }];
    const word = phrase.fields.get(name) as Word;
    const shelf = shelfOf(this.grammar, className, name);
    if (text === undefined || !shelf) return [match];
    return [
      { ...match, taken, variables: [...match.variables, [variable, { kind: 'word', word, shelf, phrase }]] },
    ];
  }

  #phrases(phrase: Phrase, name: string, wanted: Wanted, match: Match, isList: boolean): Match[] {
    const free = itemsOf(phrase.fields.get(name))
      .filter(isPhrase)
      .filter((item) => !match.taken.includes(isList ? item : name));
    if (wanted.kind === 'literal') return free.length === 0 ? [match] : [];
    const found = free.flatMap((item): Match[] => {
      const taken = [...match.taken, isList ? item : name];
      if (wanted.kind === 'variable')
        return [
          {
            ...match,
            taken,
            variables: [...match.variables, [wanted.name, { kind: 'phrase', phrase: item, taken: [] }]],
          },
        ];
      if (wanted.kind !== 'phrase') return [];
      return this.#phrase(wanted.template, item, { ...match, taken: [] }).map((inside) => {
        const variable = inside.variables[match.variables.length]?.[0];
        const inner = wanted.template.from
          ? inside.inner
          : [...inside.inner, { phrase: item, taken: inside.taken, variable }];
        return { ...inside, inner, taken };
      });
    });
    const mayLack =
      wanted.kind === 'variable'
        ? isList || free.length === 0
        : wanted.kind === 'phrase' && isOptional(wanted.template);
    return mayLack ? [...found, match] : found;
  }
}
