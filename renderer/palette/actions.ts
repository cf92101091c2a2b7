import { groupsOf, isEnabled, runCommand } from '../commands/menus';
import { t as menuTitle } from '../commands/messages';
import type { Command, MenuName } from '../registry';
import { leadingFocus } from '../shell/regions';
import { openFile } from '../state/layout';
import { recall, remember } from '../state/remembered';
import { useWorkspace } from '../state/workspace';
import { t } from './messages';

export interface Action {
  readonly id: string;
  readonly title: string;
  /** The menu that has it. */
  readonly section: string;
  readonly shortcut?: string;
  run(): void;
}

export const PALETTE = 'palette.show';
const SECTIONS: readonly MenuName[] = ['translate', 'view', 'file', 'edit', 'help'];
const MOST_RECENT = 8;

function recentIds(): readonly string[] {
  return recall<{ ids: string[] }>('palette').ids ?? [];
}

export function noteUse({ id }: Action): void {
  remember('palette', { ids: [id, ...recentIds().filter((other) => other !== id)].slice(0, MOST_RECENT) });
}

function actionsOf(command: Command): Action[] {
  const section = command.menu ? menuTitle(command.menu) : '';
  return (command.submenu?.() ?? [command]).filter(isEnabled).map(({ id, title, shortcut }) => ({
    id,
    title: command.submenu ? `${command.title}: ${title}` : title,
    section,
    shortcut,
    run: () => runCommand(id),
  }));
}

/** What can be done now: the recently used first, then the commands, then the files. */
export function availableActions(): Action[] {
  const offered = SECTIONS.flatMap(groupsOf)
    .flat()
    .filter(({ id, role }) => !role && id !== PALETTE);
  const files = (useWorkspace.getState()?.files.toReversed() ?? []).map(({ file }) => ({
    id: `file ${file}`,
    title: file,
    section: t('file'),
    run: () => leadingFocus(() => openFile(file)),
  }));
  const recent = recentIds();
  const age = ({ id }: Action): number => (recent.includes(id) ? recent.indexOf(id) : recent.length);
  return [...offered.flatMap(actionsOf), ...files].sort((a, b) => age(a) - age(b));
}

function searchable(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}

/** Those that hold every word, with the titles that start as the query does first. */
export function matching(actions: readonly Action[], query: string): Action[] {
  const wanted = searchable(query).trim();
  const words = wanted.split(/\s+/);
  const rank = ({ title }: Action): number => Number(!searchable(title).startsWith(wanted));
  return actions
    .filter(({ title, section }) => words.every((word) => searchable(`${section} ${title}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
