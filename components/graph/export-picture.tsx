import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { edgePaths, extentOf } from '@/core/graph';
import type { Drawing } from '@/core/graph';
import { CardShape } from './card-shape';
import { EdgeShapes } from './edge-shapes';
import { FONT, paint } from './looks';

const MARGIN = 32;
/** Browsers refuse a larger canvas. */
const CANVAS_LIMIT = { side: 16_000, area: 64_000_000 };

function Picture({ drawing }: { drawing: Drawing }): ReactNode {
  const { graph, boxes, routes } = drawing;
  const extent = extentOf(drawing);
  const width = Math.ceil(extent.width + 2 * MARGIN);
  const height = Math.ceil(extent.height + 2 * MARGIN);
  return (
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fontFamily={FONT}>
      <rect width={width} height={height} fill={paint('canvas')} />
      <g transform={`translate(${MARGIN - extent.x} ${MARGIN - extent.y})`}>
        <EdgeShapes edges={graph.edges} paths={edgePaths(graph.edges, boxes, routes)} />
        {graph.cards.map((card) => {
          const { x, y, ...size } = boxes.get(card.id)!;
          return (
            <g key={card.id} transform={`translate(${x} ${y})`}>
              <CardShape card={card} {...size} />
            </g>
          );
        })}
      </g>
    </svg>
  );
}

function toSvg(drawing: Drawing): Blob {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(<Picture drawing={drawing} />));
  const theme = getComputedStyle(document.documentElement);
  for (const shape of holder.querySelectorAll('*')) {
    for (const attribute of shape.attributes) {
      const variable = /^var\((.+)\)$/.exec(attribute.value)?.[1];
      if (variable) attribute.value = theme.getPropertyValue(variable);
    }
  }
  const text = new XMLSerializer().serializeToString(holder.firstChild!);
  root.unmount();
  return new Blob([text], { type: 'image/svg+xml' });
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  const scale = Math.min(
    2,
    CANVAS_LIMIT.side / Math.max(width, height),
    Math.sqrt(CANVAS_LIMIT.area / (width * height)),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Saves the whole drawing in full detail, in the colours of the current theme. */
export async function exportPicture(
  drawing: Drawing,
  name: string,
  format: 'svg' | 'png',
): Promise<void> {
  const svg = toSvg(drawing);
  const href = URL.createObjectURL(format === 'svg' ? svg : await toPng(svg));
  Object.assign(document.createElement('a'), { href, download: `${name}.${format}` }).click();
  URL.revokeObjectURL(href);
}
