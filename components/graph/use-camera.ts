import { getViewportForBounds, useReactFlow } from '@xyflow/react';
import type { Viewport } from '@xyflow/react';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { RefObject } from 'react';
import { boundsOf, centreOf, extentOf } from '@/core/graph';
import type { Box, Drawing } from '@/core/graph';
import type { ShownDrawing } from './use-drawing';
import { useWidthChange } from './use-width-change';

export const MIN_ZOOM = 0.05;
export const MAX_ZOOM = 2;
const READABLE_ZOOM = 0.75;
/** Leaves room for the trail above and the selection below. */
const PADDING = { x: '20px', y: '52px' } as const;

/** A type's card, or the two cards that it joins. */
function placeOf({ graph, boxes }: Drawing, name: string): Box | undefined {
  const edge = graph.edges.find(({ kind, owner }) => kind === 'link' && owner === name);
  return edge ? boundsOf([boxes.get(edge.source)!, boxes.get(edge.target)!]) : boxes.get(name);
}

interface Camera {
  fit(): void;
  /** Goes near enough to read the type. */
  zoomTo(name: string): void;
}

/** Fits each new layout to the frame, and brings a selection into it. */
export function useCamera(
  frame: RefObject<HTMLElement | null>,
  drawing: ShownDrawing | undefined,
  selected: string | undefined,
): Camera {
  const flow = useReactFlow();
  const fitted = useRef<Viewport>(undefined);

  function fit(): void {
    if (!drawing || !frame.current) return;
    const { clientWidth, clientHeight } = frame.current;
    const extent = extentOf(drawing);
    fitted.current = getViewportForBounds(extent, clientWidth, clientHeight, MIN_ZOOM, 1, PADDING);
    void flow.setViewport(fitted.current);
  }

  function centre(place: Box, zoom: number): void {
    const { x, y } = centreOf(place);
    void flow.setCenter(x, y, { zoom, duration: 200 });
  }

  const fitLayout = useEffectEvent(fit);
  useEffect(() => {
    if (flow.viewportInitialized) fitLayout();
  }, [drawing?.layoutId, flow.viewportInitialized]);

  // A view that nobody has panned or zoomed follows the width of its frame.
  useWidthChange(frame, () => {
    const { x, y, zoom } = flow.getViewport();
    if (x === fitted.current?.x && y === fitted.current.y && zoom === fitted.current.zoom) fit();
  });

  const reveal = useEffectEvent((name: string) => {
    const place = drawing && placeOf(drawing, name);
    const bounds = frame.current?.getBoundingClientRect();
    if (!place || !bounds) return;
    const { x, y } = flow.flowToScreenPosition(centreOf(place));
    const isInside = x > bounds.left && x < bounds.right && y > bounds.top && y < bounds.bottom;
    if (!isInside) centre(place, flow.getZoom());
  });
  useEffect(() => {
    if (selected) reveal(selected);
  }, [selected]);

  return {
    fit,
    zoomTo(name) {
      const place = drawing && placeOf(drawing, name);
      if (place) centre(place, Math.max(flow.getZoom(), READABLE_ZOOM));
    },
  };
}
