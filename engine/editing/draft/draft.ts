import { toRomaji } from 'wanakana';
import type { Ruleset } from '../../ruleset/compile';
import { allBindings, type Cover, isCover } from '../../transfer/cover';
import { type Node, toNodes } from '../../transfer/nodes';
import { type Reading, readingsOf } from '../../transfer/readings';
import { Search } from '../../transfer/search';
import { type Engine, translate } from '../../translate';
import { classesBuiltFor } from '../completion/offers';
import type { RuleForm } from '../form/form';
import { unusedRuleName } from '../form/form-view';
import { formText } from '../form/print-form';
import { messages } from '../messages';
import type { FileText } from '../rule-text';
import { append, type TextEdit } from '../text-edit';
import { newError, withEdits } from '../trial';
import { innermost, Sketch } from './sketch';

export interface Draft {
  readonly name: string;
  /** Adds the rule at the end of the file. */
  readonly edit: TextEdit;
  /** The selected bunsetsu that its pattern could not take in. */
  readonly leftOut: readonly string[];
}

/** How far below the winning rule's cost line a draft's may go, so that it wins. */
const DISCOUNTS = [0, 3, 10, 30, 100];
const MOST_CLASSES = 4;

interface Attempt {
  readonly form: RuleForm;
  readonly named: ReadonlyMap<Node, Reading>;
}

function coversIn(cover: Cover): Cover[] {
  const { rest, bindings } = cover;
  const below = [
    ...allBindings(bindings).flatMap((binding) => binding.cover ?? []),
    ...(isCover(rest) ? [rest] : [...rest.additions, ...rest.unplaced]),
  ];
  return [cover, ...below.flatMap(coversIn)];
}

function upwards(node: Node | undefined): Node[] {
  return node ? [node, ...upwards(node.head)] : [];
}

/** A pattern is one piece of the tree, so the bunsetsu between the chosen ones are taken in too. */
function connect(chosen: readonly Node[], covers: readonly Cover[]): { owner: Cover; selected: Set<Node> } {
  const paths = chosen.map(upwards);
  const shared = paths[0]?.filter((node) => paths.every((path) => path.includes(node))) ?? [];
  const [owner] = shared.flatMap(
    (node) => covers.findLast(({ request }) => request.reading.node === node) ?? [],
  );
  if (!owner) throw new Error(messages.selectBunsetsu);
  const top = owner.request.reading.node;
  return { owner, selected: new Set(paths.flatMap((path) => path.slice(0, path.indexOf(top) + 1))) };
}

/** The most natural first: a modifier and its head make an addition, and anything larger a Base rule. */
function attemptsAt(ruleset: Ruleset, owner: Cover, selected: ReadonlySet<Node>): Attempt[] {
  const attempt = (draw: (sketch: Sketch) => RuleForm, nodes = selected): Attempt => {
    const sketch = new Sketch(ruleset, nodes);
    return { form: draw(sketch), named: sketch.named };
  };
  const { rule, request } = owner;
  if (!rule) {
    const classes = request.classes ?? [
      ...classesBuiltFor(ruleset, [request.reading.pos]),
      ...ruleset.schema.classes.keys(),
    ];
    return [...new Set(classes)]
      .flatMap((name) => {
        const field = ruleset.schema.classes.get(name)?.headField;
        return field ? attempt((sketch) => sketch.fresh(owner, name, field)) : [];
      })
      .slice(0, MOST_CLASSES);
  }
  const additions = innermost(owner).rest.additions.flatMap((cover) => {
    const joining = cover.rule;
    return joining && selected.has(cover.request.reading.node)
      ? attempt((sketch) => sketch.narrowed(cover, joining))
      : [];
  });
  const merged = attempt((sketch) => sketch.merged(owner, rule));
  const alone = attempt((sketch) => sketch.narrowed(owner, rule), new Set([request.reading.node]));
  return [...additions, merged, attempt((sketch) => sketch.narrowed(owner, rule)), alone].sort(
    (a, b) => b.named.size - a.named.size,
  );
}

function nameFor(ruleset: Ruleset, named: Attempt['named']): string {
  const words = [...named.keys()]
    .sort((a, b) => a.index - b.index)
    .slice(-3)
    .map(({ bunsetsu: { word } }) => toRomaji(word.reading || word.lemma));
  const name = words
    .join('-')
    .toLowerCase()
    .replace(/[^a-z\d-]/g, '')
    .replace(/-+/g, '-')
    .replace(/^[\d-]+|-$/g, '');
  return unusedRuleName(ruleset, name || 'draft');
}

/** The comment tells the author what each word may be widened to. */
function textOf(form: RuleForm, named: Attempt['named']): string {
  const hints = [...named.values()]
    .filter(({ categories }) => categories.length > 0)
    .sort((a, b) => a.node.index - b.node.index)
    .map(({ lemmas, categories }) => `# ${lemmas[0]}: ${categories.join(' < ')}\n`);
  return hints.join('') + formText(form);
}

/**
 * A rule for some bunsetsu of one sentence. Each attempt is compiled and run, and the result is the
 * widest that fires: of those, one that leaves the translation as it was.
 */
export function draftRule(
  engine: Engine,
  target: FileText,
  source: string,
  bunsetsu: readonly number[],
): Draft {
  const { ruleset } = engine;
  if (engine.reversed) throw new Error(messages.draftReversed);
  const before = translate(engine, source, { trace: true });
  const tree = before.sentences[0]?.trace?.input;
  if (!tree) throw new Error(before.refusal ?? messages.draftWithoutTree);
  const { nodes, root } = toNodes(tree);
  for (const node of nodes) node.readings = readingsOf(node, ruleset.schema.categories, []);
  const chosen = bunsetsu.flatMap((index) => nodes[index] ?? []);
  const { owner, selected } = connect(chosen, coversIn(new Search(ruleset).best(root)));
  let fallback: Draft | undefined;
  for (const { form, named } of attemptsAt(ruleset, owner, selected)) {
    const name = nameFor(ruleset, named);
    const leftOut = chosen.filter((node) => !named.has(node)).map((node) => node.bunsetsu.text);
    if (fallback && leftOut.length > fallback.leftOut.length) break;
    for (const discount of DISCOUNTS) {
      const rule = { ...form, name, direction: undefined, cost: form.cost - discount, examples: [] };
      const edited = withEdits(ruleset, [append(target, textOf(rule, named))]);
      if (newError(ruleset, edited)) break;
      const { rules, translation } = translate({ ...engine, ruleset: edited }, source);
      if (!rules.includes(name)) continue;
      const examples = [{ source: source.trim(), expected: translation }];
      const draft = { name, edit: append(target, textOf({ ...rule, examples }, named)), leftOut };
      if (translation === before.translation) return draft;
      fallback ??= draft;
      break;
    }
  }
  if (!fallback) throw new Error(messages.noDraft);
  return fallback;
}
