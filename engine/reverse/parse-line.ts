import type { FunctionNode } from '../trace/reverse-trace';
import type { ExpressionNode, Trace } from '../trace/trace';
import { type ReverseEngine, translateBack } from './translate-back';

/** A phrase: its class, and then its fields. A field of phrases is a list. */
export interface PhraseTree {
  readonly class: string;
  readonly fields: Readonly<Record<string, string | readonly PhraseTree[]>>;
}

/** What `parse` prints for a line of a reversed ruleset. docs/both-ways.md describes it. */
export interface ParsedLine {
  readonly text: string;
  readonly bunsetsu: readonly { text: string; readonly head: number; readonly function?: string }[];
  readonly sentences: readonly {
    readonly parsed: boolean;
    readonly pattern?: string;
    readonly tree: PhraseTree;
  }[];
}

function treeOf(nodes: readonly ExpressionNode[], id: number | undefined): PhraseTree {
  const { className = '', fields = [] } = nodes.find((node) => node.id === id) ?? {};
  const entries = fields.map(({ name, value }) => [
    name,
    value.kind === 'phrases' ? value.ids.map((child) => treeOf(nodes, child)) : value.text,
  ]);
  return { class: className, fields: Object.fromEntries(entries) };
}

function flattened(nodes: readonly FunctionNode[]): FunctionNode[] {
  return nodes.flatMap((node) => [node, ...flattened(node.children)]);
}

/** The texts join up to the line. The root of each sentence depends on the next one's, as in a treebank. */
export function parseLine(engine: ReverseEngine, text: string): ParsedLine {
  const traces = translateBack(engine, text, { trace: true }).flatMap(({ sentence }): Trace[] =>
    sentence.trace ? [sentence.trace] : [],
  );
  const rootOf = (trace: Trace | undefined): number =>
    trace?.input.bunsetsu.findIndex(({ head }) => head < 0) ?? 0;
  const starts = traces.flatMap(({ input }) => input.bunsetsu.map(({ span }) => span.start));
  let offset = 0;
  const bunsetsu = traces.flatMap((trace, sentence) => {
    const first = offset;
    offset += trace.input.bunsetsu.length;
    const above = traces[sentence + 1] ? offset + rootOf(traces[sentence + 1]) : -1;
    const labels = flattened(trace.functions);
    return trace.input.bunsetsu.map(({ head }, at) => ({
      text: text.slice(first + at === 0 ? 0 : starts[first + at], starts[first + at + 1]),
      head: head < 0 ? above : first + head,
      function: labels.find((node) => node.bunsetsu === at)?.label,
    }));
  });
  const sentences = traces.map(({ reverse, functions, expression }) => ({
    parsed: reverse?.parsed === true,
    pattern: functions[0]?.pattern,
    tree: treeOf(expression, expression[0]?.id),
  }));
  return { text, bunsetsu, sentences };
}
