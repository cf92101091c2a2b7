import './styles/tokens.css';
import './styles/fonts.css';
import './styles/base.css';
import './widgets/widgets.css';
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
if (container) createRoot(container).render(<Workbench />);
