type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** A key press as shortcuts spell it: `j`, `?`, `mod+k`. `mod` is Ctrl or ⌘. */
export function spellKey({ key, ctrlKey, metaKey, altKey }: KeyPress): string {
  // AltGr, which types `?` or `[` on some layouts, reports both Ctrl and Alt.
  if (ctrlKey && altKey) return key;
  const name = key.length > 1 ? key.toLowerCase() : key;
  return `${ctrlKey || metaKey ? 'mod+' : ''}${altKey ? 'alt+' : ''}${name}`;
}

/** What is printed on the keys of a shortcut such as `mod+k` or `g p`. */
export function keyCaps(keys: string, isApple: boolean): string[] {
  const mod = isApple ? '⌘' : 'Ctrl';
  return keys
    .split(/[+ ]/)
    .map((key) => (key === 'mod' ? mod : key.charAt(0).toUpperCase() + key.slice(1)));
}
