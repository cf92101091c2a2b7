import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';

export interface TabModel {
  readonly id: string;
  readonly title: string;
  /** For styles, as `data-group`. */
  readonly group?: string;
  readonly badge?: ReactNode;
  /** Mounted only while the tab is selected. */
  readonly content: ReactNode;
}

interface TabSetProps {
  readonly label: string;
  readonly tabs: readonly TabModel[];
  /** Default: the first. */
  readonly selected: string | undefined;
  onSelect(id: string): void;
  /** Stands at the end of the row of tabs. */
  readonly children?: ReactNode;
}

export function TabSet({ label, tabs, selected, onSelect, children }: TabSetProps): ReactNode {
  const shown = tabs.find(({ id }) => id === selected) ?? tabs[0];
  if (!shown) return null;
  return (
    <Tabs className="column" selectedKey={shown.id} onSelectionChange={(id) => onSelect(String(id))}>
      <div className="tab-row">
        <TabList aria-label={label}>
          {tabs.map(({ id, title, group, badge }) => (
            <Tab key={id} id={id} data-group={group}>
              {title}
              {badge}
            </Tab>
          ))}
        </TabList>
        {children}
      </div>
      <TabPanel key={shown.id} id={shown.id} className="column">
        {shown.content}
      </TabPanel>
    </Tabs>
  );
}
