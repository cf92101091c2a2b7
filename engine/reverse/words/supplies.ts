import { PARTS_OF_SPEECH, type PartOfSpeech } from '../../lexicon/entry';
import type { WordConditionsSyntax } from '../../syntax/tree';
import type { ReverseGrammar } from '../grammar';
import type { Outcome } from '../transfer/table-rows';
import { elementsIn, type ReversedRule, type Template } from '../transfer/template';

/** A way in which a rule takes a word from the dictionary. */
export interface Supply {
  readonly conditions: WordConditionsSyntax;
  /** None for the translation itself. */
  readonly feature?: string;
  readonly pos?: PartOfSpeech;
  readonly brings: readonly string[];
}

/**
 * What the reversible rules can put in each word class and each field of plain text. The parser
 * knows no other words, so all are keyed by shelf: the word class, or `Class.field`.
 */
export interface Supplies {
  readonly senses: Map<string, Supply[]>;
  /** Words that rules and readings spell out, by their keys. */
  readonly literals: Map<string, Map<string, string[]>>;
  /** Features whose every value may stand here, such as a noun's preposition of place. */
  readonly features: Map<string, Set<string>>;
  /** The field holds a feature of its phrase's head word. */
  readonly ties: Map<string, Supply[]>;
}

export function shelfOf({ schema }: ReverseGrammar, className: string, field: string): string | undefined {
  const type = schema.classes.get(className)?.fields.get(field)?.type;
  return type?.kind === 'word' ? (type.wordClass?.name ?? `${className}.${field}`) : undefined;
}

/** The name of a shelf's `prefer` table: the word class, or the field. */
export function tableOf(shelf: string): string {
  return shelf.slice(shelf.indexOf('.') + 1);
}

export function addLiteral({ literals }: Supplies, shelf: string, key: string, text: string): void {
  const words = literals.get(shelf) ?? new Map<string, string[]>();
  literals.set(shelf, words);
  const known = words.get(key) ?? [];
  if (!known.includes(text)) words.set(key, [...known, text]);
}

class Collector {
  readonly supplies: Supplies = {
    senses: new Map(),
    literals: new Map(),
    features: new Map(),
    ties: new Map(),
  };

  constructor(private readonly grammar: ReverseGrammar) {}

  literals(shelf: string | undefined, texts: readonly string[]): void {
    if (shelf)
      for (const text of texts) addLiteral(this.supplies, shelf, this.grammar.scanner.key(text), text);
  }

  supply(shelf: string, supply: Supply): void {
    this.supplies.senses.set(shelf, [...(this.supplies.senses.get(shelf) ?? []), supply]);
  }

  template(reversed: ReversedRule, { fields }: Template, className: string): void {
    const { rule, whole } = reversed;
    const headField = this.grammar.schema.classes.get(className)?.headField;
    const head = fields.find(({ name }) => name === headField)?.wanted;
    for (const { name, wanted } of fields) {
      if (wanted.kind === 'phrase')
        this.template(reversed, wanted.template, wanted.template.className ?? className);
      const shelf = shelfOf(this.grammar, className, name);
      if (!shelf || wanted.kind === 'phrase') continue;
      if (wanted.kind !== 'variable') this.literals(shelf, wanted.texts);
      if (wanted.kind === 'literal') continue;
      const variable = wanted.kind === 'variable' ? wanted.name : wanted.variable;
      const feature = wanted.kind === 'feature' ? wanted.feature : undefined;
      const conditions =
        elementsIn(rule.declaration.pattern.top).find((each) => each.variable?.text === variable)
          ?.conditions ?? [];
      if (feature && whole.has(variable)) {
        this.supplies.features.set(shelf, new Set(this.supplies.features.get(shelf)).add(feature));
        if (head?.kind === 'variable' && head.name === variable)
          this.supplies.ties.set(shelf, [
            ...(this.supplies.ties.get(shelf) ?? []),
            { conditions, feature, brings: [] },
          ]);
      } else if (rule.declaration.direction === 'both-ways' || feature) {
        // A rule that only runs backwards may be lax about its words, as it serves the preferences too.
        const pos = PARTS_OF_SPEECH.find((each) => conditions[0]?.[0]?.name.text === each);
        this.supply(shelf, { conditions, feature, pos, brings: [] });
      }
    }
  }

  outcomes(outcomes: ReadonlyMap<string, Outcome>, className: string): void {
    for (const [name, whole] of outcomes) {
      const outcome = whole.kind === 'added' ? whole.phrase : whole;
      if (outcome.kind === 'literal') this.literals(shelfOf(this.grammar, className, name), outcome.texts);
      if (outcome.kind === 'phrase') this.outcomes(outcome.fields, outcome.className);
    }
  }
}

export function suppliesOf(grammar: ReverseGrammar): Supplies {
  const collector = new Collector(grammar);
  for (const reversed of grammar.rules) {
    const { template, rule } = reversed;
    for (const className of template.className ? [template.className] : (rule.head?.classes ?? []))
      collector.template(reversed, template, className);
  }
  for (const { outcomes, className } of [...grammar.rows.values()].flat())
    collector.outcomes(outcomes, className);
  for (const [className, lines] of grammar.reading.lines) {
    for (const line of lines)
      if (line.kind === 'words') collector.literals(shelfOf(grammar, className, line.field.text), line.words);
  }
  for (const line of grammar.reading.scanning) {
    if (line.kind !== 'feature') continue;
    const brings = line.functionWords.map(({ text }) => text);
    collector.supply(line.wordClass.text, { conditions: [], feature: line.feature.text, brings });
  }
  return collector.supplies;
}
