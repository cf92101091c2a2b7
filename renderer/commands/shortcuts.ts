export const IS_MAC: boolean = /Mac/.test(navigator.platform);
const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' };
/** What a key reports while an input method has it. */
const INPUT_METHOD_KEY = 229;

export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === INPUT_METHOD_KEY;
}

/** Option on a Mac, and a layout that is not Latin, hide the letter; the key's position then stands for it. */
function nameOf({ key, code }: KeyboardEvent): string {
  const name = /^[!-~]+$/.test(key) && key !== 'Dead' ? key : code.replace(/^(Key|Digit)/, '');
  // A shortcut is joined by +, so = stands for both.
  return name.replace('Arrow', '').replace('+', '=').toLowerCase();
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.replace('Mod', IS_MAC ? 'Meta' : 'Ctrl').split('+');
  // Whether a sign or a digit takes Shift depends on the keyboard: = does on a Japanese one.
  const isSign = /^[!-@]$/.test(event.key);
  const held = {
    Ctrl: event.ctrlKey,
    Meta: event.metaKey,
    Alt: event.altKey,
    ...(!isSign && { Shift: event.shiftKey }),
  };
  return (
    Object.entries(held).every(([name, isHeld]) => isHeld === parts.includes(name)) &&
    nameOf(event) === parts.at(-1)?.toLowerCase()
  );
}

export function formatShortcut(shortcut: string): string {
  if (!IS_MAC) return shortcut.replace('Mod', 'Ctrl');
  return shortcut
    .split('+')
    .map((part) => MAC_SIGNS[part] ?? part)
    .join('');
}
