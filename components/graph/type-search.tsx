import { useId, useMemo, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { SearchInput } from '@/components/ui';
import { searchCards } from '@/core/graph';
import type { Card } from '@/core/graph';
import { CARD_LOOKS } from './looks';

const MATCHES_SHOWN = 8;

interface TypeSearchProps {
  cards: Card[];
  onPick(name: string): void;
}

export function TypeSearch({ cards, onPick }: TypeSearchProps): ReactNode {
  const id = useId();
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const matches = useMemo(() => searchCards(cards, text).slice(0, MATCHES_SHOWN), [cards, text]);
  const isOpen = text.trim() !== '';

  function pick(card: Card | undefined): void {
    if (!card) return;
    setText('');
    onPick(card.id);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') pick(matches[active]);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const next = active + (event.key === 'ArrowDown' ? 1 : -1);
    setActive(Math.max(0, Math.min(matches.length - 1, next)));
  }

  return (
    <div className="relative w-56 min-w-24">
      <SearchInput
        label="Find a type"
        className="w-full"
        role="combobox"
        autoComplete="off"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={matches[active] && `${id}-${active}`}
        value={text}
        onKeyDown={handleKey}
        onBlur={() => setText('')}
        onChange={(event) => {
          setText(event.target.value);
          setActive(0);
        }}
      />
      <div
        hidden={!isOpen}
        className="absolute top-9 z-20 w-72 rounded-lg border bg-surface p-1 shadow-overlay"
      >
        {matches.length === 0 && <p className="px-2 py-1.5 text-muted">No type matches.</p>}
        <ul id={id} role="listbox" aria-label="Types">
          {matches.map((card, index) => {
            const { icon: Icon } = CARD_LOOKS[card.kind];
            return (
              <li
                key={card.id}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === active}
                className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 hover:bg-hover aria-selected:bg-hover"
                onMouseDown={() => pick(card)}
              >
                <Icon className="text-muted" />
                <span className="truncate font-mono text-xs">{card.name}</span>
              </li>
            );
          })}
        </ul>
      </div>
    </div>
  );
}
