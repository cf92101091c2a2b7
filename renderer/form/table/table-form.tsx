import type { ReactNode } from 'react';
import type { TableForm } from '../../../engine/editing/form/form';
import type { FormView } from '../../../engine/editing/form/form-view';
import { type Change, member } from '../change';
import { Cell, Chooser, Section } from '../controls';
import { DirectionChooser } from '../direction';
import { Examples } from '../examples';
import { t } from '../messages';
import { Grid } from './grid';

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
