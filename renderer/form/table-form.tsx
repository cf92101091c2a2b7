import { ArrowUp, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ActionForm, RowForm, TableForm, ValueForm } from '../../engine/editing/form/form';
import type { FormView } from '../../engine/editing/form/form-view';
import { Button, IconButton } from '../widgets/buttons';
import { Cell, Chooser, Section } from './controls';
import { DirectionChooser } from './direction';
import { Examples } from './examples';
import { t } from './messages';
import { type Change, item, member, memberOfItem, removeItem } from './state';
import { asValue, fieldOption, fieldsOf, suggestionsFor } from './values';

/** One column of the grid. A row that does the same thing twice has a second column for it. */
interface Column extends Pick<ActionForm, 'target' | 'sign'> {
  readonly repeat: number;
}

function titleOf({ target, sign, repeat }: Column): string {
  return [target, sign === '=' ? '' : sign, repeat > 0 ? `(${repeat + 1})` : ''].filter(Boolean).join(' ');
}

function columnsOf({ actions }: RowForm): Column[] {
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

/** An empty cell is no action. A new action runs last. */
function withCell(row: RowForm, column: Column, value: string): RowForm {
  const at = indexIn(row, column);
  const action = value ? [{ target: column.target, sign: column.sign, value }] : [];
  return { ...row, actions: at < 0 ? [...row.actions, ...action] : row.actions.toSpliced(at, 1, ...action) };
}

/** A row after "else" could never be reached, so a new one goes before it. */
function withRow(rows: readonly RowForm[], when: string): RowForm[] {
  const otherwise = rows.findIndex((row) => row.when === '');
  return otherwise < 0
    ? [...rows, { when: '', actions: [] }]
    : rows.toSpliced(otherwise, 0, { when, actions: [] });
}

function Grid({
  view,
  rows,
  change,
}: {
  view: FormView;
  rows: readonly RowForm[];
  change: Change<readonly RowForm[]>;
}): ReactNode {
  // Columns that are still empty, and those on show, which keep their order while cells fill and empty.
  const [kept, setKept] = useState<readonly Column[]>(() => rows.flatMap(columnsOf));
  const columns = [
    ...new Map([...kept, ...rows.flatMap(columnsOf)].map((column) => [titleOf(column), column])),
  ];
  const classes = view.classes.filter(({ name }) => view.targets.includes(name));
  const fields = fieldsOf(view, view.targets);
  const scope = { view, sources: fields.map(({ name }) => name) };
  const actions = classes.flatMap((each) => each.actions);
  const conditions = [
    ...fields.flatMap(({ name, kind, options, description }) =>
      kind === 'choice' && description !== 'flag'
        ? options.map((option) => `${name} == ${option}`)
        : [name, `not ${name}`],
    ),
    ...classes.flatMap((each) => each.conditions),
  ];
  function addColumn(name: string): void {
    const field = fields.find((each) => each.name === name);
    const column: Column = field
      ? { target: name, sign: field.list ? '+=' : '=', repeat: 0 }
      : { target: '', sign: 'do', repeat: 0 };
    setKept([...columns.map(([, each]) => each), column]);
  }
  return (
    <>
      <div className="grid-scroll">
        <table className="form-grid">
          <thead>
            <tr>
              {[t('when'), ...columns.map(([title]) => title)].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at}>
                <td>
                  <Cell
                    label={t('cell', { column: t('when'), row: at + 1 })}
                    placeholder={t('otherwise')}
                    size={Math.min(30, row.when.length + 9)}
                    value={row.when}
                    suggestions={conditions}
                    onCommit={(text) => memberOfItem(change, at, 'when')(() => text)}
                  />
                </td>
                {columns.map(([title, column]) => {
                  const field = fields.find(({ name }) => name === column.target);
                  const value = textOf(row.actions[indexIn(row, column)]?.value);
                  return (
                    <td key={title}>
                      <Cell
                        label={t('cell', { column: title, row: at + 1 })}
                        placeholder=""
                        size={Math.min(24, value.length + 3)}
                        value={value}
                        suggestions={column.sign === 'do' ? actions : suggestionsFor(scope, field)}
                        onCommit={(text) =>
                          item(
                            change,
                            at,
                          )((before) => withCell(before, column, text && asValue(scope, field, text)))
                        }
                      />
                    </td>
                  );
                })}
                <td className="row-tools">
                  <IconButton
                    icon={ArrowUp}
                    label={t('moveUp', { row: at + 1 })}
                    disabled={at === 0}
                    onClick={() =>
                      change((before) =>
                        before.toSpliced(at - 1, 2, ...before.slice(at - 1, at + 1).reverse()),
                      )
                    }
                  />
                  <IconButton
                    icon={X}
                    label={t('removeRow', { row: at + 1 })}
                    disabled={rows.length === 1}
                    onClick={() => removeItem(change, at)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="row">
        <Button
          onClick={() =>
            change((before) =>
              withRow(before, conditions.find((each) => !before.some(({ when }) => when === each)) ?? ''),
            )
          }
        >
          {t('addRow')}
        </Button>
        <Chooser
          label={t('addColumn')}
          options={[...fields.map(fieldOption), ...(actions.length > 0 ? ['do'] : [])]}
          onChoose={addColumn}
        />
      </div>
    </>
  );
}

export function TableFormView({
  view,
  form,
  change,
}: {
  view: FormView;
  form: TableForm;
  change: Change<TableForm>;
}): ReactNode {
  const { kind, subject, className, rows, examples } = form;
  const isNamed = kind === 'adjust' || kind === 'action';
  const label = t(isNamed ? 'name' : 'functionWords');
  const classes = view.classes.map(({ name }) => name);
  return (
    <>
      <div className="row form-heading">
        <span className="caption">{label}</span>
        <Cell
          label={label}
          value={subject}
          suggestions={isNamed ? undefined : view.functionWords}
          onCommit={(text) => member(change, 'subject')(() => text)}
        />
        <span className="caption">{t('class')}</span>
        <Chooser
          label={t('class')}
          value={className}
          options={isNamed ? classes : [['', t('anyClass')], ...classes]}
          onChoose={(chosen) => member(change, 'className')(() => chosen)}
        />
        <DirectionChooser direction={form.direction} change={member(change, 'direction')} />
      </div>
      {kind === 'adjust' && (
        <label className="row">
          <input
            type="checkbox"
            checked={form.first === true}
            data-settled=""
            onChange={() => member(change, 'first')((first) => !first)}
          />
          {t('first')}
        </label>
      )}
      <Section title={t('rows')}>
        <Grid view={view} rows={rows} change={member(change, 'rows')} />
      </Section>
      <Examples examples={examples} change={member(change, 'examples')} />
    </>
  );
}
