import './styles/index.css';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { listenForCommands } from './commands/command-input';
import { FEATURES } from './features';
import { LANGUAGE } from './language';
import { register } from './registry';
import { Workbench } from './shell/workbench';
import { followWorkspace } from './state/workspace';

document.documentElement.lang = LANGUAGE;
register(FEATURES);
listenForCommands();
for (const feature of FEATURES) feature.start?.();
followWorkspace();

const container = document.getElementById('workbench');
if (container) {
  createRoot(container).render(
    <I18nProvider locale={LANGUAGE}>
      <Workbench />
    </I18nProvider>,
  );
}
