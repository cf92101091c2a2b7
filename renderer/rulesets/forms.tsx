import './rulesets.css';
import { type ReactNode, useState } from 'react';
import type { Template } from '../../engine/node/service/service';
import type { LanguageChoices } from '../../engine/node/targets/word-orders';
import { service } from '../service/client';
import { openFile } from '../state/layout';
import { useWorkspace } from '../state/workspace';
import { DialogForm } from '../widgets/dialogs';
import { PathField } from '../widgets/fields';
import { FIRST_CHOICES, LanguageFields } from './language-fields';
import { t } from './messages';
import { asOffered, USUAL_TEMPLATE } from './templates';

interface NewFormProps {
  readonly templates: readonly Template[];
  readonly suggestion: string;
  close(): void;
}

/** Stands for the new-language template among the names of rulesets. */
const NEW_LANGUAGE = 'templates/language';

/** The pack's first file explains the rest. */
async function createLanguage(folder: string, choices: LanguageChoices): Promise<void> {
  await service.createLanguage(folder, choices);
  const first = useWorkspace.getState()?.files.find(({ origin }) => origin === 'own');
  if (first) openFile(first.file);
}

export function NewForm({ templates, suggestion, close }: NewFormProps): ReactNode {
  const [folder, setFolder] = useState(suggestion);
  const [from, setFrom] = useState(USUAL_TEMPLATE);
  const [choices, setChoices] = useState(FIRST_CHOICES);
  const create = (): Promise<unknown> =>
    from === NEW_LANGUAGE ? createLanguage(folder.trim(), choices) : service.create(folder.trim(), from);
  const rows = [
    { name: NEW_LANGUAGE, title: t('newLanguage'), description: t('newLanguageHelp') },
    ...asOffered(templates).map((template) => ({ ...template, title: template.name })),
  ];
  return (
    <DialogForm submitLabel={t('create')} onSubmit={create} close={close}>
      <fieldset className="templates">
        <legend className="caption">{t('template')}</legend>
        {rows.map(({ name, title, description }) => (
          <label key={name} className="list-row" aria-current={name === from}>
            <input type="radio" name="template" checked={name === from} onChange={() => setFrom(name)} />
            <strong>{title}</strong>
            <span className="muted">{description}</span>
          </label>
        ))}
      </fieldset>
      {from === NEW_LANGUAGE && <LanguageFields choices={choices} onChange={setChoices} />}
      <PathField
        kind="folder"
        label={t('newFolder')}
        value={folder}
        onChange={setFolder}
        required
        autoFocus
      />
    </DialogForm>
  );
}

export function OpenForm({ recent, close }: { recent: readonly string[]; close(): void }): ReactNode {
  const [folder, setFolder] = useState('');
  return (
    <DialogForm submitLabel={t('openButton')} onSubmit={() => service.open(folder.trim())} close={close}>
      <PathField kind="folder" label={t('folder')} value={folder} onChange={setFolder} required autoFocus />
      <div hidden={recent.length === 0}>
        <h3 className="caption">{t('recentHeading')}</h3>
        {recent.map((path) => (
          <button key={path} type="button" className="list-row" onClick={() => setFolder(path)}>
            {path}
          </button>
        ))}
      </div>
    </DialogForm>
  );
}
