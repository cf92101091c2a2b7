const IS_MAC = /Mac/.test(navigator.platform);
const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };
/** What a key reports while an input method has it. */
const INPUT_METHOD_KEY = 229;

export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === INPUT_METHOD_KEY;
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.replace('Mod', IS_MAC ? 'Meta' : 'Ctrl').split('+');
  const held = { Ctrl: event.ctrlKey, Meta: event.metaKey, Alt: event.altKey, Shift: event.shiftKey };
  if (Object.entries(held).some(([name, isHeld]) => isHeld !== parts.includes(name))) return false;
  // Option on a Mac, and a layout that is not Latin, hide the letter; the key's position then stands for it.
  const key =
    /^[!-~]+$/.test(event.key) && event.key !== 'Dead' ? event.key : event.code.replace(/^(Key|Digit)/, '');
  return key.replace('Arrow', '').toLowerCase() === parts.at(-1)?.toLowerCase();
}

export function formatShortcut(shortcut: string): string {
  if (!IS_MAC) return shortcut.replace('Mod', 'Ctrl');
  return shortcut
    .split('+')
    .map((part) => MAC_SIGNS[part] ?? part)
    .join('');
}
