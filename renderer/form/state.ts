import { create } from 'zustand';
import type { Form } from '../../engine/editing/form/form';
import type { FormView } from '../../engine/editing/form/form-view';
import { service } from '../service/client';
import { latestOnly } from '../service/latest-only';
import { flushEdits } from '../state/edits';
import { messageOf } from '../state/notices';
import { recall, remember } from '../state/remembered';
import { editRules } from '../writing/edits';
import type { Change } from './change';
import { t } from './messages';

/**
 * The form holds nothing of its own. It draws the declaration at the editor's cursor, and each change
 * becomes edits to the text, from which the form is read again.
 */
interface FormState {
  readonly isShown: boolean;
  readonly cursor?: { readonly file: string; readonly line: number };
  readonly view?: FormView & { readonly file: string };
  /** Why the last change was refused. */
  readonly refusal?: string;
}

export const useForm = create<FormState>(() => ({ isShown: recall<FormState>('form').isShown === true }));

const run = latestOnly();

export function refreshForm(): Promise<void> {
  return run(async () => {
    const { isShown, cursor } = useForm.getState();
    if (!isShown || !cursor) return;
    await flushEdits();
    useForm.setState({ view: { ...(await service.formView(cursor.file, cursor.line)), file: cursor.file } });
  }).catch((error) => useForm.setState({ view: undefined, refusal: messageOf(error) }));
}

export function toggleForm(): void {
  const isShown = !useForm.getState().isShown;
  useForm.setState({ isShown, view: undefined });
  remember('form', { isShown });
  void refreshForm();
}

let queue = Promise.resolve(true);

/** Changes take turns, and each works on the text as the one before left it. */
export function changeAt(file: string, line: number): Change<Form> {
  async function apply(update: (before: Form) => Form): Promise<boolean> {
    let refusal: string | undefined;
    try {
      await editRules(async () => {
        const { form } = await service.formView(file, line);
        if (!form) throw new Error(t('spoiled'));
        return service.formEdits(file, line, update(form));
      });
    } catch (error) {
      refusal = messageOf(error);
    }
    useForm.setState({ refusal });
    await refreshForm();
    return refusal === undefined;
  }
  return (update) => {
    queue = queue.then(() => apply(update));
    return queue;
  };
}
