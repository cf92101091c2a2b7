import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConstructionForm, ValueForm } from '../../engine/editing/form/form';
import type { FieldChoice, FormView } from '../../engine/editing/form/form-view';
import { IconButton } from '../widgets/buttons';
import { type Change, member, memberOfItem, removeItem } from './change';
import { Cell, Chooser } from './controls';
import { t } from './messages';

export interface Scope {
  readonly view: FormView;
  /** What a value may start with: a rule's variables, or the fields of a table's phrase. */
  readonly sources: readonly string[];
}

/** The fields of some classes, each name once. */
export function fieldsOf({ classes }: FormView, names: readonly string[]): FieldChoice[] {
  const all = classes.filter(({ name }) => names.includes(name)).flatMap(({ fields }) => fields);
  return all.filter((field) => all.find(({ name }) => name === field.name) === field);
}

export function fieldOption({ name, description }: FieldChoice): [string, string] {
  return [name, `${name}: ${description}`];
}

export function firstValue(field: FieldChoice | undefined): string {
  return (field?.kind === 'choice' && field.options[0]) || 'none';
}

export function suggestionsFor({ sources }: Scope, field: FieldChoice | undefined): readonly string[] {
  if (field?.kind === 'choice') return field.options;
  return [...sources, ...(field?.options ?? []).map((className) => `${className}()`)];
}

/** In a field for a word, whatever is not rule text is the word itself, and gets its quotation marks. */
export function asValue({ sources }: Scope, field: FieldChoice | undefined, typed: string): string {
  const start = /^[\w-]+(?=$|[.(]|\s+or\s)/.exec(typed)?.[0] ?? '';
  const isRuleText = /^["“＂]/.test(typed) || typed === 'none' || sources.includes(start);
  return field?.kind === 'word' && !isRuleText ? JSON.stringify(typed) : typed;
}

interface FieldRowProps {
  readonly scope: Scope;
  readonly name: string;
  readonly field: FieldChoice | undefined;
  readonly value: ValueForm;
  readonly change: Change<ValueForm>;
  onRemove(): Promise<boolean>;
}

function Value({ scope, name, field, value, change, onRemove }: FieldRowProps): ReactNode {
  if (typeof value !== 'string') {
    const changeInner: Change<ConstructionForm> = (update) =>
      change((before) => (typeof before === 'string' ? before : update(before)));
    return (
      <Construction scope={scope} construction={value} classes={field?.options ?? []} change={changeInner} />
    );
  }
  if (field?.kind === 'choice' && field.options.includes(value))
    return (
      <Chooser
        label={name}
        value={value}
        options={field.options}
        onChoose={(chosen) => change(() => chosen)}
      />
    );
  return (
    <Cell
      label={name}
      placeholder=""
      value={value}
      suggestions={suggestionsFor(scope, field)}
      onCommit={(text) => (text ? change(() => asValue(scope, field, text)) : onRemove())}
    />
  );
}

/** Three cells of a `.fields` grid. */
export function FieldRow(props: FieldRowProps): ReactNode {
  const { name, field, onRemove } = props;
  return (
    <>
      <span className="field-name clipped" title={field?.description}>
        {name}
      </span>
      <Value {...props} />
      <IconButton icon={X} label={t('removeNamed', { name })} onClick={onRemove} />
    </>
  );
}

interface ConstructionProps {
  readonly scope: Scope;
  readonly construction: ConstructionForm;
  readonly classes: readonly string[];
  readonly change: Change<ConstructionForm>;
}

export function Construction({ scope, construction, classes, change }: ConstructionProps): ReactNode {
  const { className, from, fields } = construction;
  const choices = fieldsOf(scope.view, [className]);
  const choiceOf = (name: string): FieldChoice | undefined => choices.find((choice) => choice.name === name);
  const changeFields = member(change, 'fields');
  const free = choices.filter(({ name, list }) => list || !fields.some((field) => field.name === name));
  return (
    <div className="construction">
      <div className="row">
        <Chooser
          label={t('class')}
          value={className}
          options={classes}
          onChoose={(chosen) => member(change, 'className')(() => chosen)}
        />
        {from && <span className="muted clipped">{t('addsTo', { name: from })}</span>}
        <Chooser
          label={t('addField')}
          options={free.map(fieldOption)}
          onChoose={(name) =>
            changeFields((before) => [...before, { name, value: firstValue(choiceOf(name)) }])
          }
        />
      </div>
      <div className="fields">
        {fields.map(({ name, value }, at) => (
          <FieldRow
            key={`${name} ${at}`}
            scope={scope}
            name={name}
            field={choiceOf(name)}
            value={value}
            change={memberOfItem(changeFields, at, 'value')}
            onRemove={() => removeItem(changeFields, at)}
          />
        ))}
      </div>
    </div>
  );
}
