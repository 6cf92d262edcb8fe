import { clsx } from 'clsx';
import { createContext, use, useState } from 'react';
import type { PointerEvent, ReactNode } from 'react';
import type { Point } from '@/core/graph';
import { paint } from './looks';

export type OnLink = (from: string, to: string) => void;

/** Absent where links cannot be drawn. */
export const LinkContext = createContext<OnLink | undefined>(undefined);

const SIZE = 20;

function linkableAt({ clientX, clientY }: PointerEvent): string | undefined {
  const cards = document
    .elementsFromPoint(clientX, clientY)
    .map((one) => one.closest<HTMLElement>('[data-linkable]'));
  return cards.find(Boolean)?.dataset.linkable;
}

/** A dot on a card's edge that is dragged to another card. By keyboard, a form does the same. */
export function LinkHandle({ from, selected }: { from: string; selected?: boolean }): ReactNode {
  const onLink = use(LinkContext);
  const [end, setEnd] = useState<Point>();
  if (!onLink) return null;

  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const zoom = width / SIZE;
    setEnd({ x: (clientX - left) / zoom, y: (clientY - top) / zoom });
  }

  function drop(event: PointerEvent): void {
    const hasLeft = end && Math.hypot(end.x - SIZE / 2, end.y - SIZE / 2) > SIZE;
    const to = hasLeft && linkableAt(event);
    if (to) onLink!(from, to);
  }

  return (
    <div
      aria-hidden
      title="Drag to another type to link them"
      className={clsx(
        'nodrag nopan absolute top-1/2 right-0 translate-x-1/2 -translate-y-1/2 cursor-crosshair touch-none',
        !selected && !end && 'opacity-0 group-hover:opacity-100',
      )}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={follow}
      onPointerUp={drop}
      onLostPointerCapture={() => setEnd(undefined)}
    >
      <svg
        width={SIZE}
        height={SIZE}
        stroke={paint('accent')}
        strokeWidth={2}
        className="pointer-events-none overflow-visible"
      >
        {end && <line x1={SIZE / 2} y1={SIZE / 2} x2={end.x} y2={end.y} strokeDasharray="5 4" />}
        <circle cx={SIZE / 2} cy={SIZE / 2} r={5} fill={paint('surface')} />
      </svg>
    </div>
  );
}
