import { Check, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Button,
  Menu,
  MenuItem,
  type MenuProps,
  MenuSection,
  MenuTrigger,
  Popover,
  SubmenuTrigger,
} from 'react-aria-components';
import type { MenuItem as ItemModel } from '../../electron/bridge';
import { currentMenus, runCommand } from './menus';
import { t } from './messages';
import { formatShortcut } from './shortcuts';

function selectionOf(items: readonly ItemModel[]): Pick<MenuProps<object>, 'selectionMode' | 'selectedKeys'> {
  const selectedKeys = items.filter(({ checked }) => checked).map(({ id }) => id);
  return selectedKeys.length > 0 ? { selectionMode: 'single', selectedKeys } : {};
}

function Item({ item: { id, label, shortcut, enabled, checked, submenu } }: { item: ItemModel }): ReactNode {
  const row = (
    <MenuItem
      id={id}
      textValue={label}
      isDisabled={!enabled}
      onAction={submenu ? undefined : () => runCommand(id)}
    >
      {label}
      {shortcut && <kbd aria-hidden>{formatShortcut(shortcut)}</kbd>}
      {checked && <Check size={14} />}
      {submenu && <ChevronRight size={14} />}
    </MenuItem>
  );
  if (!submenu) return row;
  return (
    <SubmenuTrigger>
      {row}
      <Popover>
        <Menu {...selectionOf(submenu)}>
          {submenu.map((item) => (
            <Item key={item.id} item={item} />
          ))}
        </Menu>
      </Popover>
    </SubmenuTrigger>
  );
}

/** Mounted when its menu opens, so that it shows what is enabled at that moment. */
function OpenMenu({ index }: { index: number }): ReactNode {
  return (
    <Menu>
      {currentMenus()[index]?.groups.map((group) => (
        <MenuSection key={group[0]?.id}>
          {group.map((item) => (
            <Item key={item.id} item={item} />
          ))}
        </MenuSection>
      ))}
    </Menu>
  );
}

/** Stands in for the system's menus in a browser. */
export function MenuBar(): ReactNode {
  return (
    <nav className="menu-bar" aria-label={t('menus')}>
      <img src="icon.svg" alt="Tsugiki" width={20} height={20} />
      {currentMenus().map(({ label }, index) => (
        <MenuTrigger key={label}>
          <Button className="button quiet">{label}</Button>
          <Popover placement="bottom start" offset={2}>
            <OpenMenu index={index} />
          </Popover>
        </MenuTrigger>
      ))}
    </nav>
  );
}
