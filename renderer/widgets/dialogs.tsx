import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { Dialog, Heading, Modal } from 'react-aria-components';
import { create } from 'zustand';
import { messageOf } from '../state/notices';
import { Button, type ButtonTone } from './buttons';
import { t } from './messages';

interface OpenDialog {
  readonly title: string;
  readonly content: ReactNode;
  cancel(): void;
}

const useDialogs = create<readonly OpenDialog[]>(() => []);

export function isDialogOpen(): boolean {
  return useDialogs.getState().length > 0;
}

/** Resolves to what `close` is given, or to nothing on Escape. */
export function showDialog<Result = void>(
  title: string,
  draw: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | undefined> {
  const isShown = useDialogs.getState().some((dialog) => dialog.title === title);
  if (isShown) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    function close(result?: Result): void {
      useDialogs.setState((dialogs) => dialogs.filter((other) => other !== dialog), true);
      resolve(result);
    }
    const dialog: OpenDialog = { title, content: draw(close), cancel: () => close() };
    useDialogs.setState((dialogs) => [...dialogs, dialog], true);
  });
}

export interface Choice<Id> {
  readonly id: Id;
  readonly label: string;
  readonly tone?: ButtonTone;
}

/** Asks a question. Cancel is always offered, and resolves to nothing. */
export function choose<Id extends string>(
  title: string,
  message: string,
  choices: readonly Choice<Id>[],
): Promise<Id | undefined> {
  return showDialog<Id>(title, (close) => (
    <>
      <p>{message}</p>
      <div className="dialog-buttons">
        <Button onClick={() => close()}>{t('cancel')}</Button>
        {choices.map(({ id, label, tone }) => (
          <Button key={id} tone={tone} autoFocus={tone === 'primary'} onClick={() => close(id)}>
            {label}
          </Button>
        ))}
      </div>
    </>
  ));
}

interface DialogFormProps {
  readonly submitLabel: string;
  /** If it fails, the form stays open with the message. */
  onSubmit(): Promise<unknown>;
  close(): void;
  readonly children: ReactNode;
}

export function DialogForm({ submitLabel, onSubmit, close, children }: DialogFormProps): ReactNode {
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    // The browser's own message would be in the system's language.
    const fields = [...event.currentTarget.querySelectorAll('input')];
    const empty = fields.find(({ required, value }) => required && value.trim() === '');
    if (empty) {
      empty.focus();
      return setFailure(t('required', { label: empty.labels?.[0]?.textContent ?? '' }));
    }
    setBusy(true);
    try {
      await onSubmit();
      close();
    } catch (error) {
      setFailure(messageOf(error));
      setBusy(false);
    }
  }

  return (
    <form className="form" noValidate onSubmit={submit}>
      {children}
      {failure && (
        <p className="error" role="alert">
          {failure}
        </p>
      )}
      <div className="dialog-buttons">
        <Button onClick={() => close()}>{t('cancel')}</Button>
        <Button type="submit" tone="primary" aria-disabled={isBusy}>
          {submitLabel}
        </Button>
      </div>
    </form>
  );
}

export function Dialogs(): ReactNode {
  return useDialogs().map(({ title, content, cancel }) => (
    <Modal key={title} isOpen onOpenChange={cancel}>
      <Dialog>
        <Heading slot="title">{title}</Heading>
        {content}
      </Dialog>
    </Modal>
  ));
}
