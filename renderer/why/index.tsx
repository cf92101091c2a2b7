import type { ReactNode } from 'react';
import type { Feature } from '../registry';
import { onRulesetOpened } from '../state/workspace';
import { Button } from '../widgets/buttons';
import { AlternativesStage } from './alternatives-stage';
import { ChoicesStage } from './choices-stage';
import { t } from './messages';
import { askWhyNot, useSubject, WHY_NOT } from './subject';
import { WhyNotPanel } from './why-not-panel';

function WhyNotButton(): ReactNode {
  return (
    <Button tone="quiet" title={t('buttonHelp')} onClick={() => askWhyNot()}>
      {t('whyNot')}
    </Button>
  );
}

export const why: Feature = {
  start: () => onRulesetOpened(() => useSubject.setState({}, true)),
  stages: [
    { id: 'choices', title: t('choices'), order: 70, View: ChoicesStage },
    {
      id: 'alternatives',
      title: t('alternatives'),
      order: 80,
      View: AlternativesStage,
    },
  ],
  bottomPanels: [{ id: WHY_NOT, title: t('whyNot'), View: WhyNotPanel }],
  editorTools: [{ id: WHY_NOT, View: WhyNotButton }],
  editorExtensions: [() => import('./follow-cursor')],
  commands: [
    {
      id: 'why.ask',
      title: t('command'),
      menu: 'translate',
      group: 3,
      shortcut: 'F4',
      leavesFocus: true,
      run: () => askWhyNot(),
    },
  ],
};
