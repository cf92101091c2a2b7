import './welcome.css';
import { BookOpen, type LucideIcon, PencilLine, TextCursorInput, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { runCommand } from '../commands/menus';
import { useForm } from '../form/state';
import type { Feature } from '../registry';
import { keepingFocus } from '../shell/regions';
import { RULE_FILE, useLayout } from '../state/layout';
import { attempt } from '../state/notices';
import { recall, remember } from '../state/remembered';
import { onRulesetOpened } from '../state/workspace';
import { IconButton } from '../widgets/buttons';
import { t } from './messages';
import { selectWordOfRule } from './select-word';

const KEY = 'welcome';
/** The one that the first launch makes. */
const FIRST_RULESET = 'my-ruleset';

const STEPS: readonly { name: 'sentence' | 'rule' | 'word'; icon: LucideIcon; run(): unknown }[] = [
  { name: 'rule', icon: PencilLine, run: selectWordOfRule },
  { name: 'sentence', icon: TextCursorInput, run: () => runCommand('preview.focus') },
  { name: 'word', icon: BookOpen, run: () => runCommand('view.dictionary') },
];

/** `offered` gives way to whatever needs the room, and `asked` does not. */
const useWelcome = create<'hidden' | 'offered' | 'asked'>(() => 'hidden');

function hide(): void {
  useWelcome.setState('hidden', true);
  remember(KEY, { wasHidden: true });
}

function FirstSteps(): ReactNode {
  const state = useWelcome();
  const hasRoom = useLayout(({ active, bottomShown }) => active?.kind === RULE_FILE && !bottomShown);
  const hasForm = useForm(({ isShown }) => isShown);
  if (state === 'hidden' || (state === 'offered' && (hasForm || !hasRoom))) return null;
  return (
    <section className="welcome" aria-label={t('command')}>
      <div className="row">
        <img src="icon.svg" alt="" width={18} height={18} />
        <h2 className="spacer">{t('title')}</h2>
        <IconButton icon={X} label={t('hide')} onClick={() => keepingFocus(hide)} />
      </div>
      <div className="welcome-steps">
        {STEPS.map(({ name, icon: Icon, run }) => (
          <button key={name} type="button" onClick={() => attempt(run)}>
            <strong className="row">
              <Icon size={14} />
              {t(name)}
            </strong>
            <span className="muted">{t(`${name}Help`)}</span>
          </button>
        ))}
      </div>
    </section>
  );
}

export const welcome: Feature = {
  start: () =>
    onRulesetOpened(({ name }) => {
      const isNew = name === FIRST_RULESET && !recall<{ wasHidden: boolean }>(KEY).wasHidden;
      useWelcome.setState(isNew ? 'offered' : 'hidden', true);
    }),
  insets: [{ id: KEY, at: 'under-documents', View: FirstSteps }],
  commands: [
    {
      id: 'help.welcome',
      title: t('command'),
      menu: 'help',
      group: 1,
      run: () => useWelcome.setState('asked', true),
    },
  ],
};
