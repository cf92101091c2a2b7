import './form.css';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Form } from '../../engine/editing/form/form';
import type { FormView } from '../../engine/editing/form/form-view';
import { matchesShortcut } from '../commands/shortcuts';
import { loadedEditor } from '../editor/load';
import type { DocumentProps } from '../registry';
import { service } from '../service/client';
import { openPlace } from '../state/layout';
import { attempt } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { addDeclaration } from '../writing/edits';
import type { Change } from './change';
import { Chooser } from './controls';
import { t } from './messages';
import { RewriteFormView } from './rewrite/rewrite-form';
import { RuleFormView } from './rule/rule-form';
import { changeAt, useForm } from './state';
import { TableFormView } from './table/table-form';

/** The list of declarations holds this many on each side of the one on show. */
const NEIGHBOURS = 300;

function only<Kind extends Form>(change: Change<Form>, isKind: (form: Form) => form is Kind): Change<Kind> {
  return (update) => change((before) => (isKind(before) ? update(before) : before));
}

function Declaration({
  file,
  view,
  hasError,
}: {
  file: string;
  view: FormView;
  hasError: boolean;
}): ReactNode {
  const { shown, form } = view;
  if (!shown) return <p className="empty">{t('empty')}</p>;
  if (!form) return <p className="empty">{t(hasError ? 'spoiled' : 'textOnly')}</p>;
  const change = changeAt(file, shown.place.line);
  if (form.kind === 'rule')
    return <RuleFormView view={view} form={form} change={only(change, (other) => other.kind === 'rule')} />;
  if (form.kind === 'rewrite')
    return (
      <RewriteFormView view={view} form={form} change={only(change, (other) => other.kind === 'rewrite')} />
    );
  return <TableFormView view={view} form={form} change={only(change, (other) => 'rows' in other)} />;
}

/** Outside a field that is being typed in, undo and redo are the text's. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.target instanceof Element && event.target.matches('input:not([data-settled])')) return;
  const model = loadedEditor()?.editor.getModel();
  const is = (...shortcuts: string[]): boolean =>
    shortcuts.some((shortcut) => matchesShortcut(event.nativeEvent, shortcut));
  if (is('Mod+Z')) void model?.undo();
  else if (is('Mod+Shift+Z', 'Mod+Y')) void model?.redo();
  else return;
  event.preventDefault();
}

export function FormPane({ name }: DocumentProps): ReactNode {
  const { isShown, view: latest, refusal } = useForm();
  const all = useWorkspace((workspace) => workspace?.problems) ?? [];
  if (!isShown) return null;
  const view = latest?.file === name ? latest : undefined;
  const { outline = [], shown, templates = [] } = view ?? {};
  const problems = all.filter(
    ({ place }) =>
      shown && place.file === name && shown.place.line <= place.line && place.line <= shown.place.endLine,
  );
  const at = outline.findIndex(({ place }) => place.line === shown?.place.line);
  const near = outline.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS);
  function goTo(line: string): void {
    const place = outline.find((item) => item.place.line === Number(line))?.place;
    if (place) openPlace(place, false);
  }
  function start(chosen: string): void {
    const template = templates.find((each) => each === chosen);
    if (template) void attempt(() => addDeclaration(() => service.newDeclaration(name, template), false));
  }
  return (
    <section className="form-pane" aria-label={t('editor')} tabIndex={-1} onKeyDown={onKeyDown}>
      <div className="toolbar">
        <Chooser
          label={t('declaration')}
          value={String(shown?.place.line ?? '')}
          options={near.map((item) => [String(item.place.line), `${item.kind} ${item.name}`] as const)}
          onChoose={goTo}
        />
        <Chooser
          label={t('new')}
          options={templates.map((template) => [template, t(template)] as const)}
          onChoose={start}
        />
      </div>
      <div className="scroll form-body">
        {view && (
          <Declaration
            key={`${name}:${shown?.place.line}`}
            file={name}
            view={view}
            hasError={problems.some(({ severity }) => severity === 'error')}
          />
        )}
      </div>
      <div className="form-problems" aria-live="polite">
        {refusal && <p className="error">{refusal}</p>}
        {problems.map(({ place, severity, message }) => (
          <p key={`${place.line}:${place.column} ${message}`} className={severity}>
            {message}
          </p>
        ))}
      </div>
    </section>
  );
}
