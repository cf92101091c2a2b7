import type { ReactNode } from 'react';
import type { ActionForm, RuleForm } from '../../../engine/editing/form/form';
import type { FormView } from '../../../engine/editing/form/form-view';
import { type Change, item, member, memberOfItem } from '../change';
import { Cell, Chooser, NameCell, Section } from '../controls';
import { DirectionChooser } from '../direction';
import { Examples } from '../examples';
import { t } from '../messages';
import { Construction, FieldRow, fieldOption, fieldsOf, firstValue, type Scope } from '../values';
import { Bunsetsu, variablesOf } from './pattern';

type Lines = RuleForm['attach'];

function present<Value>(change: Change<Value | undefined>): Change<Value> {
  return (update) => change((before) => (before === undefined ? before : update(before)));
}

/** An addition keeps one attach line, even one that does nothing. */
function withoutAction(lines: Lines, line: number, index: number): Lines {
  const left = lines
    .map((actions, at) => (at === line ? actions.toSpliced(index, 1) : actions))
    .filter((actions) => actions.length > 0);
  return left.length > 0 ? left : [[]];
}

function Attachments({
  scope,
  form,
  change,
}: {
  scope: Scope;
  form: RuleForm;
  change: Change<RuleForm>;
}): ReactNode {
  const fields = fieldsOf(scope.view, scope.view.targets);
  const changeLines = member(change, 'attach');
  function add(name: string): Promise<boolean> {
    const field = fields.find((each) => each.name === name);
    return change((before) => {
      const variable = before.head?.variable || 'Head';
      const action: ActionForm = {
        target: `${variable}.${name}`,
        sign: field?.list ? '+=' : '=',
        value: firstValue(field),
      };
      const attach = [...before.attach.slice(0, -1), [...(before.attach.at(-1) ?? []), action]];
      return { ...before, head: before.head && { ...before.head, variable }, attach };
    });
  }
  return (
    <Section title={t('attaches')}>
      <div className="fields">
        {form.attach.map((actions, line) =>
          actions.map(({ target, sign, value }, at) => (
            <FieldRow
              key={`${target} ${line} ${at}`}
              scope={scope}
              name={`${target} ${sign}`.trim()}
              field={fields.find(({ name }) => target === `${form.head?.variable}.${name}`)}
              value={value}
              change={memberOfItem<ActionForm, 'value'>(item(changeLines, line), at, 'value')}
              onRemove={() => changeLines((before) => withoutAction(before, line, at))}
            />
          )),
        )}
      </div>
      <Chooser label={t('addField')} options={fields.map(fieldOption)} onChoose={add} />
    </Section>
  );
}

export function RuleFormView({
  view,
  form,
  change,
}: {
  view: FormView;
  form: RuleForm;
  change: Change<RuleForm>;
}): ReactNode {
  const { name, top, head, build, cost, examples } = form;
  const variables = [top, ...(head ? [head] : [])].flatMap(variablesOf);
  const scope = { view, sources: variables };
  return (
    <>
      <div className="row form-heading">
        <NameCell name={name} change={member(change, 'name')} />
        <span className="caption">{t('cost')}</span>
        <Cell
          label={t('cost')}
          type="number"
          className="cost"
          value={String(cost)}
          onCommit={(text) => member(change, 'cost')(() => Math.round(Number(text)))}
        />
        <DirectionChooser direction={form.direction} change={member(change, 'direction')} />
      </div>
      <Section title={t('pattern')}>
        <div className="boxes">
          <Bunsetsu
            view={view}
            variables={variables}
            place="keyword"
            element={top}
            change={member(change, 'top')}
          />
          {head && (
            <Bunsetsu
              view={view}
              variables={variables}
              place="head"
              element={head}
              change={present(member(change, 'head'))}
            />
          )}
        </div>
      </Section>
      {build ? (
        <Section title={t('builds')}>
          <Construction
            scope={scope}
            construction={build}
            classes={view.classes.map((each) => each.name)}
            change={present(member(change, 'build'))}
          />
        </Section>
      ) : (
        <Attachments scope={scope} form={form} change={change} />
      )}
      <Examples examples={examples} change={member(change, 'examples')} />
    </>
  );
}
