'use client';

import { useRef } from 'react';
import type { ReactNode } from 'react';
import { SearchInput } from './controls';
import { useShortcut } from './shortcuts';
import { useUrlState } from './url-state';

/** Whether a row with this text passes the page's `ListFilter`. */
export function useListFilter(): { needle: string; matches(text: string): boolean } {
  const needle = useUrlState('q')[0].trim().toLowerCase();
  return { needle, matches: (text) => text.toLowerCase().includes(needle) };
}

/** Filters a page's main list, by `?q=`. `/` leads to it, and Enter back to the page's shortcuts. */
export function ListFilter(props: { label: string; className?: string }): ReactNode {
  const [text, setText] = useUrlState('q');
  const input = useRef<HTMLInputElement>(null);
  useShortcut('/', props.label, () => input.current?.focus());
  return (
    <SearchInput
      {...props}
      ref={input}
      defaultValue={text}
      onChange={(event) => setText(event.target.value)}
      onKeyDown={({ key, nativeEvent, currentTarget }) => {
        if (key === 'Enter' && !nativeEvent.isComposing) currentTarget.blur();
      }}
    />
  );
}
