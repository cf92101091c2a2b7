import { Redo, TextCursor } from 'lucide-react';
import { Fragment, type ReactNode, useEffect, useRef } from 'react';
import { ruleKey, usePointing } from '../state/pointing';
import { type Line, labelOf, roleAt } from './derivation';
import { t } from './messages';

/** Of a longer string, a line shows the stretch around its match. */
const MOST_SYMBOLS = 60;

function SymbolString({ line: { trace, string, step } }: { line: Line }): ReactNode {
  const from = Math.max(
    0,
    Math.min((step?.target.start ?? 0) - MOST_SYMBOLS / 2, string.length - MOST_SYMBOLS),
  );
  const positions = string.slice(from, from + MOST_SYMBOLS).map((_, offset) => from + offset);
  const gapAt = (position: number): ReactNode =>
    step?.target.start === position &&
    step.target.end === position && (
      <mark data-role="gap">{step.operation === 'skip' ? <Redo size={12} /> : <TextCursor size={12} />}</mark>
    );
  return (
    <span className="symbol-string">
      {from > 0 && '… '}
      {positions.map((position) => {
        const item = trace.items[string[position] ?? -1];
        const role = roleAt(step, position);
        const label = item && labelOf(trace, item);
        return (
          <Fragment key={position}>
            {gapAt(position)}
            {role ? <mark data-role={role}>{label}</mark> : <span>{label}</span>}{' '}
          </Fragment>
        );
      })}
      {from + MOST_SYMBOLS < string.length ? '…' : gapAt(string.length)}
    </span>
  );
}

interface StepRowProps {
  readonly line: Line;
  readonly isCurrent: boolean;
  onSelect(): void;
}

function StepRow({ line, isCurrent, onSelect }: StepRowProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const rule = line.step?.rule;
  useEffect(() => {
    if (!isCurrent) return;
    button.current?.scrollIntoView({ block: 'nearest' });
    if (button.current?.closest('ol')?.contains(document.activeElement)) button.current.focus();
  }, [isCurrent]);
  return (
    <li>
      <button
        ref={button}
        type="button"
        aria-current={isCurrent ? 'step' : undefined}
        tabIndex={isCurrent ? 0 : -1}
        onClick={onSelect}
      >
        <span className="step-rule clipped" {...usePointing(rule && { rule: ruleKey(rule), bunsetsu: [] })}>
          {rule?.name ?? t('result')}
        </span>
        <SymbolString line={line} />
      </button>
    </li>
  );
}

interface StepListProps {
  readonly lines: readonly Line[];
  /** The number of the first of `lines`. */
  readonly first: number;
  readonly current: number;
  onSelect(line: number): void;
}

const KEY_MOVES: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Each line marks what its rule matched, and the next line shows what came of it. */
export function StepList({ lines, first, current, onSelect }: StepListProps): ReactNode {
  const numbered = lines.map((line, offset) => ({ line, number: first + offset }));
  return (
    <ol
      className="rewriting-steps"
      aria-label={t('steps')}
      onKeyDown={(event) => {
        const move = KEY_MOVES[event.key];
        if (move === undefined) return;
        event.preventDefault();
        onSelect(current + move);
      }}
    >
      {numbered.map(({ line, number }) => (
        <StepRow key={number} line={line} isCurrent={number === current} onSelect={() => onSelect(number)} />
      ))}
    </ol>
  );
}
