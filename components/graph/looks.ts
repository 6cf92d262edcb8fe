/** Shapes are painted by attributes, not classes, so that an exported picture looks the same. */
import { Box, Layers, Puzzle, Waypoints } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import { CLASS_LOOKS } from '@/components/ui';
import type { CardKind, EdgeKind, GraphChange } from '@/core/graph';

export const FONT = '"JetBrains Mono Variable", "DejaVu Sans Mono", Menlo, Consolas, monospace';

export function paint(colour: string): string {
  return `var(--color-${colour})`;
}

export function changeColour(change: GraphChange): string {
  return CLASS_LOOKS[change.class].tone;
}

export const CARD_LOOKS: Record<CardKind, { icon: LucideIcon; fill: string; radius: number }> = {
  objectType: { icon: Box, fill: 'hover', radius: 6 },
  linkType: { icon: Waypoints, fill: 'accent-soft', radius: 17 },
  interface: { icon: Puzzle, fill: 'surface', radius: 0 },
  group: { icon: Layers, fill: 'hover', radius: 6 },
};

export type Arrowhead = 'triangle' | 'arrow' | 'dot';

export const EDGE_LOOKS: Record<EdgeKind, { colour: string; head?: Arrowhead; dash?: string }> = {
  extends: { colour: 'muted', head: 'triangle' },
  implements: { colour: 'muted', head: 'triangle', dash: '6 4' },
  link: { colour: 'accent', head: 'arrow' },
  role: { colour: 'accent', head: 'dot', dash: '2 3' },
  summary: { colour: 'line-strong' },
};
