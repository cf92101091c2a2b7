import { ArrowUp, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { RowForm } from '../../../engine/editing/form/form';
import type { FieldChoice, FormView } from '../../../engine/editing/form/form-view';
import { Button, IconButton } from '../../widgets/buttons';
import { type Change, item, memberOfItem, removeItem } from '../change';
import { Cell, Chooser } from '../controls';
import { t } from '../messages';
import { asValue, fieldOption, fieldsOf, type Scope, suggestionsFor } from '../values';
import { type Column, cellOf, columnsOf, titleOf, withCell, withRow } from './columns';

/** What the classes of a table offer to its cells. */
interface Choices {
  readonly scope: Scope;
  readonly fields: readonly FieldChoice[];
  readonly actions: readonly string[];
  readonly conditions: readonly string[];
}

interface GridProps {
  readonly view: FormView;
  readonly rows: readonly RowForm[];
  readonly change: Change<readonly RowForm[]>;
}

interface RowProps extends Omit<GridProps, 'view'> {
  readonly choices: Choices;
  readonly columns: readonly Column[];
  readonly row: RowForm;
  readonly at: number;
}

function choicesIn(view: FormView): Choices {
  const classes = view.classes.filter(({ name }) => view.targets.includes(name));
  const fields = fieldsOf(view, view.targets);
  const tests = fields.flatMap(({ name, kind, options, description }) =>
    kind === 'choice' && description !== 'flag'
      ? options.map((option) => `${name} == ${option}`)
      : [name, `not ${name}`],
  );
  return {
    scope: { view, sources: fields.map(({ name }) => name) },
    fields,
    actions: classes.flatMap(({ actions }) => actions),
    conditions: [...tests, ...classes.flatMap(({ conditions }) => conditions)],
  };
}

function ActionCell({ choices, column, row, at, change }: RowProps & { column: Column }): ReactNode {
  const { scope, fields, actions } = choices;
  const field = fields.find(({ name }) => name === column.target);
  const value = cellOf(row, column);
  const changeRow = item(change, at);
  return (
    <td>
      <Cell
        label={t('cell', { column: titleOf(column), row: at + 1 })}
        placeholder=""
        size={Math.min(24, value.length + 3)}
        value={value}
        suggestions={column.sign === 'do' ? actions : suggestionsFor(scope, field)}
        onCommit={(text) =>
          changeRow((before) => withCell(before, column, text && asValue(scope, field, text)))
        }
      />
    </td>
  );
}

function Row(props: RowProps): ReactNode {
  const { choices, columns, rows, row, at, change } = props;
  const moveUp = (): unknown =>
    change((before) => before.toSpliced(at - 1, 2, ...before.slice(at - 1, at + 1).reverse()));
  return (
    <tr>
      <td>
        <Cell
          label={t('cell', { column: t('when'), row: at + 1 })}
          placeholder={t('otherwise')}
          size={Math.min(30, row.when.length + 9)}
          value={row.when}
          suggestions={choices.conditions}
          onCommit={(text) => memberOfItem(change, at, 'when')(() => text)}
        />
      </td>
      {columns.map((column) => (
        <ActionCell key={titleOf(column)} {...props} column={column} />
      ))}
      <td className="row-tools">
        <IconButton
          icon={ArrowUp}
          label={t('moveUp', { row: at + 1 })}
          disabled={at === 0}
          onClick={moveUp}
        />
        <IconButton
          icon={X}
          label={t('removeRow', { row: at + 1 })}
          disabled={rows.length === 1}
          onClick={() => removeItem(change, at)}
        />
      </td>
    </tr>
  );
}

export function Grid({ view, rows, change }: GridProps): ReactNode {
  // Columns that are still empty, and those on show, which keep their order while cells fill and empty.
  const [kept, setKept] = useState<readonly Column[]>(() => rows.flatMap(columnsOf));
  const columns = [
    ...new Map([...kept, ...rows.flatMap(columnsOf)].map((column) => [titleOf(column), column])).values(),
  ];
  const choices = choicesIn(view);
  const { fields, actions, conditions } = choices;
  function addColumn(name: string): void {
    const field = fields.find((each) => each.name === name);
    const column: Column = field
      ? { target: name, sign: field.list ? '+=' : '=', repeat: 0 }
      : { target: '', sign: 'do', repeat: 0 };
    setKept([...columns, column]);
  }
  const addRow = (): unknown =>
    change((before) =>
      withRow(before, conditions.find((each) => !before.some(({ when }) => when === each)) ?? ''),
    );
  return (
    <>
      <div className="grid-scroll">
        <table className="form-grid">
          <thead>
            <tr>
              {[t('when'), ...columns.map(titleOf)].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <Row key={at} {...{ choices, columns, rows, row, at, change }} />
            ))}
          </tbody>
        </table>
      </div>
      <div className="row">
        <Button onClick={addRow}>{t('addRow')}</Button>
        <Chooser
          label={t('addColumn')}
          options={[...fields.map(fieldOption), ...(actions.length > 0 ? ['do'] : [])]}
          onChoose={addColumn}
        />
      </div>
    </>
  );
}
