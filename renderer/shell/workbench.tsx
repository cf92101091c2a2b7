import './shell.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { MenuBar } from '../commands/menu-bar';
import { type Pane, registered } from '../registry';
import { desktop } from '../service/desktop';
import { showBottomPanel, showSideTab, useLayout } from '../state/layout';
import { useWorkspace } from '../state/workspace';
import { IconButton } from '../widgets/buttons';
import { Dialogs } from '../widgets/dialogs';
import { type TabModel, TabSet } from '../widgets/tab-set';
import { Boundary } from './boundary';
import { DocumentArea } from './document-area';
import { Insets } from './insets';
import { t } from './messages';
import { Notices } from './notices';
import { keepingFocus } from './regions';
import { StatusBar } from './status-bar';

/** A pane starts afresh for each ruleset. */
function useTabs(panes: readonly Pane[]): TabModel[] {
  const folder = useWorkspace((workspace) => workspace?.folder);
  return panes.map(({ id, title, View, Badge }) => ({
    id,
    title,
    badge: Badge && <Badge />,
    content: (
      <Boundary key={folder}>
        <View />
      </Boundary>
    ),
  }));
}

function SidePanel(): ReactNode {
  const selected = useLayout((layout) => layout.sideTab);
  return (
    <aside className="column side" aria-label={t('side')}>
      <TabSet
        label={t('side')}
        tabs={useTabs(registered('sideTabs'))}
        selected={selected}
        onSelect={showSideTab}
      />
    </aside>
  );
}

function BottomPanel(): ReactNode {
  const selected = useLayout((layout) => layout.bottomPanel);
  const tabs = useTabs(registered('bottomPanels'));
  const hide = (): Promise<void> => keepingFocus(() => useLayout.setState({ bottomShown: false }));
  return (
    <section className="column" aria-label={t('bottom')}>
      <TabSet label={t('bottom')} tabs={tabs} selected={selected} onSelect={showBottomPanel}>
        <IconButton icon={X} label={t('hideBottom')} onClick={hide} />
      </TabSet>
    </section>
  );
}

function Middle(): ReactNode {
  const isShown = useLayout((layout) => layout.bottomShown);
  const sizes = useDefaultLayout({
    id: 'middle',
    panelIds: isShown ? ['documents', 'bottom'] : ['documents'],
  });
  return (
    <Group orientation="vertical" defaultLayout={sizes.defaultLayout} onLayoutChanged={sizes.onLayoutChanged}>
      <Panel id="documents" minSize={120}>
        <DocumentArea />
      </Panel>
      {isShown && <Separator className="separator" aria-label={t('resizeBottom')} />}
      {isShown && (
        <Panel id="bottom" defaultSize="30%" minSize={90}>
          <BottomPanel />
        </Panel>
      )}
    </Group>
  );
}

export function Workbench(): ReactNode {
  const isShown = useLayout((layout) => layout.sideShown);
  const sizes = useDefaultLayout({
    id: 'columns',
    panelIds: [...(isShown ? ['side'] : []), 'middle', 'preview'],
  });
  return (
    <>
      {!desktop && <MenuBar />}
      <main className="column">
        <h1 className="visually-hidden">Tsugiki</h1>
        <Group defaultLayout={sizes.defaultLayout} onLayoutChanged={sizes.onLayoutChanged}>
          {isShown && (
            <Panel id="side" defaultSize="16%" minSize={170}>
              <SidePanel />
            </Panel>
          )}
          {isShown && <Separator className="separator" aria-label={t('resizeSide')} />}
          <Panel id="middle" minSize={280}>
            <Middle />
          </Panel>
          <Separator className="separator" aria-label={t('resizePreview')} />
          <Panel id="preview" defaultSize="40%" minSize={320}>
            <Insets at="preview" />
          </Panel>
        </Group>
      </main>
      <StatusBar />
      <Notices />
      <Dialogs />
    </>
  );
}
