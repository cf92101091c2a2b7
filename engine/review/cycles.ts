import type { Term } from '../locale/terms';
import { cycle } from '../mistakes';
import type { Ruleset } from '../ruleset/compile';
import type { ConditionSyntax, Name } from '../syntax/tree';
import type { Findings } from './finding';

/** One name calls for another of the same phrase. A guarded call is made only when some condition allows. */
interface Call {
  readonly from: string;
  readonly to: Name;
  readonly guarded: boolean;
}

/** Reports each call that closes a loop. A loop with a guard on it may end, so it is only a warning. */
function* loops(what: Term, calls: readonly Call[]): Findings {
  const outgoing = new Map<string, Call[]>();
  for (const call of calls) outgoing.set(call.from, [...(outgoing.get(call.from) ?? []), call]);
  const seen = new Set<string>();
  for (const start of outgoing.keys()) {
    if (seen.has(start)) continue;
    seen.add(start);
    const path: { name: string; by?: Call; next: number }[] = [{ name: start, next: 0 }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const call = outgoing.get(step.name)?.[step.next++];
      if (!call) path.pop();
      else if (!seen.has(call.to.text)) {
        seen.add(call.to.text);
        path.push({ name: call.to.text, by: call, next: 0 });
      } else {
        const at = path.findIndex(({ name }) => name === call.to.text);
        if (at < 0) continue;
        const { problem } = cycle(call.to, what, [...path.slice(at).map(({ name }) => name), call.to.text]);
        const isGuarded = call.guarded || path.slice(at + 1).some(({ by }) => by?.guarded);
        yield isGuarded ? { ...problem, severity: 'warning' } : problem;
      }
    }
  }
}

/** The first step of each path, which is read from the phrase itself. */
function namesRead(condition: ConditionSyntax): Name[] {
  if ('operands' in condition) return condition.operands.flatMap(namesRead);
  if (condition.kind === 'not') return namesRead(condition.operand);
  return condition.kind === 'source' ? [] : [condition.path[0].name];
}

export function* cycles({ schema, tables }: Ruleset): Findings {
  for (const { name, conditions, lines } of schema.classes.values()) {
    const tests = [...conditions].flatMap(([from, { condition }]) =>
      namesRead(condition).map((to) => ({ from, to, guarded: false })),
    );
    yield* loops('condition', tests);
    const parts = [...lines].flatMap(([from, choices]) =>
      choices.flatMap(({ when, items }, at) =>
        items.flatMap((item) =>
          item.kind === 'path' ? { from, to: item.path[0].name, guarded: at > 0 || !!when } : [],
        ),
      ),
    );
    yield* loops('part', parts);
    const own = [...tables.actions.values()].filter(({ classes }) => classes?.includes(name));
    const calls = own.flatMap(({ reference, rows }) =>
      rows.flatMap(({ when, actions }, at) => {
        const guarded = at > 0 || when !== undefined;
        // A row that changes the phrase, and then tests it again, is ordinary recursion.
        if (guarded && actions.length > 1) return [];
        return actions.flatMap((action) =>
          action.kind === 'do' ? { from: reference.name, to: action.action, guarded } : [],
        );
      }),
    );
    yield* loops('action', calls);
  }
}
