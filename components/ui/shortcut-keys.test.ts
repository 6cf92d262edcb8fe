import { expect, test } from 'vitest';
import { keyCaps, spellKey } from './shortcut-keys';

test.each([
  [{ key: 'j' }, 'j'],
  [{ key: 'k', ctrlKey: true }, 'mod+k'],
  [{ key: 'Enter', metaKey: true }, 'mod+enter'],
  [{ key: 'j', altKey: true }, 'alt+j'],
  [{ key: '[', ctrlKey: true, altKey: true }, '['],
])('%o is %s', (press, spelt) => {
  expect(spellKey(press)).toBe(spelt);
});

test('keys are named as the platform names them', () => {
  expect(keyCaps('mod+enter', true)).toEqual(['⌘', 'Enter']);
  expect(keyCaps('mod+k', false)).toEqual(['Ctrl', 'K']);
});
