import { MiniMap, ReactFlow, ViewportPortal } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { useMemo, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { useTheme } from '@/components/ui';
import { CARD_KIND_LABELS, changeLabel, edgePaths } from '@/core/graph';
import type { Card, Drawing, Point } from '@/core/graph';
import { CollapsedContext, NODE_TYPES } from './card-node';
import type { CardNode } from './card-node';
import { EdgeShapes } from './edge-shapes';
import { changeColour, FONT, paint } from './looks';
import { MAX_ZOOM, MIN_ZOOM } from './use-camera';

const COLLAPSE_BELOW_ZOOM = 0.55;
const MINIMAP_FROM_CARDS = 8;

interface CanvasProps {
  drawing: Drawing;
  selected?: string;
  onSelect(name: string | undefined): void;
  onOpenGroup(id: string): void;
  onFocus(name: string): void;
  onMove(id: string, to: Point, isDropped: boolean): void;
}

function describe({ name, kind, change }: Card): string {
  return [name, CARD_KIND_LABELS[kind], change && changeLabel(change)].filter(Boolean).join(', ');
}

export function Canvas(props: CanvasProps): ReactNode {
  const { drawing, selected, onSelect, onOpenGroup, onFocus, onMove } = props;
  const { graph, boxes, routes } = drawing;
  const [isCollapsed, setCollapsed] = useState(false);
  const paths = useMemo(() => edgePaths(graph.edges, boxes, routes), [graph, boxes, routes]);
  const nodes = useMemo(
    () =>
      graph.cards.map((card): CardNode => {
        const { x, y, ...size } = boxes.get(card.id)!;
        return {
          id: card.id,
          type: 'card',
          data: { card },
          position: { x, y },
          ...size,
          measured: size,
          selected: card.id === selected,
          ariaRole: 'button',
          ariaLabel: describe(card),
        };
      }),
    [graph, boxes, selected],
  );

  const activate = (card: Card): void =>
    card.kind === 'group' ? onOpenGroup(card.id) : onSelect(card.id);

  function handleKey({ key, target }: KeyboardEvent): void {
    const card = graph.cards.find(({ id }) => id === (target as HTMLElement).dataset.id);
    if (card && (key === 'Enter' || key === ' ')) activate(card);
    if (key === 'Escape') onSelect(undefined);
  }

  return (
    <CollapsedContext value={isCollapsed}>
      <ReactFlow
        nodes={nodes}
        nodeTypes={NODE_TYPES}
        forceColorMode={useTheme()}
        minZoom={MIN_ZOOM}
        maxZoom={MAX_ZOOM}
        nodesConnectable={false}
        zoomOnDoubleClick={false}
        deleteKeyCode={null}
        selectionKeyCode={null}
        multiSelectionKeyCode={null}
        panActivationKeyCode={null}
        nodeDragThreshold={3}
        proOptions={{ hideAttribution: true }}
        style={{ background: paint('canvas') }}
        onKeyDown={handleKey}
        onViewportChange={({ zoom }) => setCollapsed(zoom < COLLAPSE_BELOW_ZOOM)}
        onPaneClick={() => onSelect(undefined)}
        onNodeClick={(_, { data }) => activate(data.card)}
        onNodeDoubleClick={(_, { data }) => data.card.kind !== 'group' && onFocus(data.card.id)}
        onNodesChange={(changes) => {
          for (const { id, position, dragging } of changes.getByType('position')) {
            if (position) onMove(id, position, !dragging);
          }
        }}
      >
        <ViewportPortal>
          <svg
            aria-hidden
            fontFamily={FONT}
            className="pointer-events-none absolute -z-1 size-px overflow-visible"
          >
            <EdgeShapes
              edges={graph.edges}
              paths={paths}
              selected={selected}
              collapsed={isCollapsed}
              onSelect={onSelect}
            />
          </svg>
        </ViewportPortal>
        {nodes.length >= MINIMAP_FROM_CARDS && (
          <MiniMap<CardNode>
            pannable
            zoomable
            ariaLabel="Minimap"
            className="m-2 overflow-hidden rounded-md border @max-lg:hidden"
            style={{ width: 120, height: 76 }}
            bgColor={paint('surface')}
            maskColor="rgb(128 135 150 / 0.16)"
            nodeColor={({ data: { card } }) =>
              paint(card.change ? changeColour(card.change) : 'line-strong')
            }
          />
        )}
      </ReactFlow>
    </CollapsedContext>
  );
}
