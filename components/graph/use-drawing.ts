import { useEffect, useEffectEvent, useState } from 'react';
import type { RefObject } from 'react';
import { continueDrawing, startDrawing } from '@/core/graph';
import type { Drawing, Graph, Point, Size } from '@/core/graph';
import { arrange } from './arrange';
import { useSavedLayouts } from './use-saved-layouts';

/** `layoutId` changes when the cards were placed anew, rather than kept in their places. */
export type ShownDrawing = Drawing & { key: string; layoutId: symbol };

interface DrawingControls {
  drawing?: ShownDrawing;
  isArranging: boolean;
  error?: unknown;
  /** The place is saved once the card `isDropped`. */
  move(id: string, to: Point, isDropped: boolean): void;
  rearrange(): void;
}

function sizeOf(frame: HTMLElement | null): Size {
  // A hidden frame has no size.
  return { width: frame?.clientWidth || 800, height: frame?.clientHeight || 600 };
}

/** Places the cards of a view, and keeps them in place for as long as `key` stays the same. */
export function useDrawing(
  space: string,
  view: Graph,
  key: string,
  frame: RefObject<HTMLElement | null>,
): DrawingControls {
  const [drawing, setDrawing] = useState<ShownDrawing>();
  const [error, setError] = useState<unknown>();
  const [round, setRound] = useState(0);
  const layouts = useSavedLayouts(space);

  const draw = useEffectEvent(async (signal: AbortSignal) => {
    const next = drawing?.key === key && continueDrawing(view, drawing);
    if (next) return setDrawing({ ...drawing, ...next });
    const saved = await layouts.load(key);
    if (signal.aborted) return;
    const fresh =
      (saved && startDrawing(view, saved)) ??
      startDrawing(view, await arrange(view, sizeOf(frame.current), signal))!;
    setDrawing({ ...fresh, key, layoutId: Symbol() });
  });

  useEffect(() => {
    const controller = new AbortController();
    setError(undefined);
    draw(controller.signal).catch(setError);
    return () => controller.abort();
  }, [view, key, round]);

  return {
    drawing,
    isArranging: !error && drawing?.key !== key,
    error,
    move(id, to, isDropped) {
      const box = drawing?.boxes.get(id);
      if (!drawing || !box) return;
      const boxes = new Map(drawing.boxes).set(id, { ...box, ...to });
      const next = { ...drawing, boxes, positions: new Map(drawing.positions).set(id, to) };
      setDrawing(next);
      if (isDropped) layouts.save(next.key, next);
    },
    rearrange() {
      layouts.forget(key);
      setDrawing(drawing && { ...drawing, key: '' });
      setRound(round + 1);
    },
  };
}
