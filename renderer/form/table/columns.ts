import type { ActionForm, RowForm, ValueForm } from '../../../engine/editing/form/form';

/** One column of the grid. A row that does the same thing twice has a second column for it. */
export interface Column extends Pick<ActionForm, 'target' | 'sign'> {
  readonly repeat: number;
}

export function titleOf({ target, sign, repeat }: Column): string {
  return [target, sign === '=' ? '' : sign, repeat > 0 ? `(${repeat + 1})` : ''].filter(Boolean).join(' ');
}

export function columnsOf({ actions }: RowForm): Column[] {
  return actions.map(({ target, sign }, at) => ({
    target,
    sign,
    repeat: actions.slice(0, at).filter((other) => other.target === target && other.sign === sign).length,
  }));
}

function indexIn(row: RowForm, column: Column): number {
  return columnsOf(row).findIndex((other) => titleOf(other) === titleOf(column));
}

function textOf(value: ValueForm = ''): string {
  if (typeof value === 'string') return value;
  const fields = value.fields.map((field) => `${field.name}: ${textOf(field.value)}`);
  return `${value.className}(${[value.from, ...fields].filter(Boolean).join(', ')})`;
}

export function cellOf(row: RowForm, column: Column): string {
  return textOf(row.actions[indexIn(row, column)]?.value);
}

/** An empty cell is no action. A new action runs last. */
export function withCell(row: RowForm, column: Column, value: string): RowForm {
  const at = indexIn(row, column);
  const action = value ? [{ target: column.target, sign: column.sign, value }] : [];
  return { ...row, actions: at < 0 ? [...row.actions, ...action] : row.actions.toSpliced(at, 1, ...action) };
}

/** A row after "else" could never be reached, so a new one goes before it. */
export function withRow(rows: readonly RowForm[], when: string): RowForm[] {
  const otherwise = rows.findIndex((row) => row.when === '');
  return otherwise < 0
    ? [...rows, { when: '', actions: [] }]
    : rows.toSpliced(otherwise, 0, { when, actions: [] });
}
