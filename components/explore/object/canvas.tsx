import { Panel, ReactFlow, ReactFlowProvider, useReactFlow, ViewportPortal } from '@xyflow/react';
import type { Node, NodeProps } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { clsx } from 'clsx';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { EdgeShapes } from '@/components/graph/edge-shapes';
import { FONT, paint } from '@/components/graph/looks';
import { IconButton, useTheme } from '@/components/ui';
import { edgePaths } from '@/core/graph';
import type { Point } from '@/core/graph';
import type { Drawing, Spot } from './drawing';

const FIT = { maxZoom: 1, padding: 0.08 };

type SpotNode = Node<{ spot: Drawing['spots'][number]; isOpen: boolean }, 'spot'>;

function SpotView({ data: { spot, isOpen }, selected }: NodeProps<SpotNode>): ReactNode {
  return (
    <div
      title={spot.title}
      className={clsx(
        'flex size-full cursor-pointer flex-col justify-center border px-3 text-center text-xs',
        spot.isLink ? 'rounded-full bg-accent-soft' : 'rounded-md bg-surface',
        selected ? 'border-accent ring-1 ring-accent' : 'border-line-strong',
        !isOpen && 'border-dashed',
      )}
    >
      <span className="truncate font-medium">{spot.title}</span>
      <span className="truncate font-mono text-[0.65rem] text-muted">{spot.type}</span>
    </div>
  );
}

const NODE_TYPES = { spot: SpotView };

interface CanvasProps {
  drawing: Drawing;
  selected: string;
  /** The records whose links are drawn. */
  opened: string[];
  onChoose(spot: Spot): void;
}

function Flow({
  drawing: { spots, boxes: placed, edges },
  selected,
  opened,
  onChoose,
}: CanvasProps): ReactNode {
  const flow = useReactFlow();
  const [moved, setMoved] = useState<ReadonlyMap<string, Point>>(new Map());
  const boxes = new Map([...placed].map(([id, box]) => [id, { ...box, ...moved.get(id) }]));
  const nodes = spots.map((spot): SpotNode => {
    const { x, y, ...size } = boxes.get(spot.id)!;
    const face = {
      ariaRole: 'button',
      ariaLabel: `${spot.title}, ${spot.type}`,
      selected: spot.id === selected,
    } as const;
    return {
      id: spot.id,
      type: 'spot',
      data: { spot, isOpen: opened.includes(spot.id) },
      position: { x, y },
      ...size,
      measured: size,
      ...face,
    };
  });
  const fit = (): void => void flow.fitView(FIT);
  const refit = useEffectEvent(fit);
  useEffect(() => refit(), [spots.length]);

  function handleKey({ key, target }: KeyboardEvent): void {
    const spot = spots.find(({ id }) => id === (target as HTMLElement).dataset.id);
    if (spot && (key === 'Enter' || key === ' ')) onChoose(spot);
  }

  return (
    <ReactFlow
      nodes={nodes}
      nodeTypes={NODE_TYPES}
      forceColorMode={useTheme()}
      fitView
      fitViewOptions={FIT}
      minZoom={0.15}
      nodesConnectable={false}
      zoomOnScroll={false}
      preventScrolling={false}
      deleteKeyCode={null}
      nodeDragThreshold={3}
      proOptions={{ hideAttribution: true }}
      style={{ background: paint('canvas') }}
      onKeyDown={handleKey}
      onNodeClick={(_, { data }) => onChoose(data.spot)}
      onNodesChange={(changes) => {
        const positions = changes
          .getByType('position')
          .flatMap(({ id, position }) => (position ? [[id, position] as const] : []));
        if (positions.length > 0) setMoved(new Map([...moved, ...positions]));
      }}
    >
      <ViewportPortal>
        <svg
          aria-hidden
          fontFamily={FONT}
          className="pointer-events-none absolute -z-1 size-px overflow-visible"
        >
          <EdgeShapes edges={edges} paths={edgePaths(edges, boxes, new Map())} />
        </svg>
      </ViewportPortal>
      <Panel position="bottom-right" className="flex rounded-md border bg-surface">
        <IconButton size="sm" icon={ZoomOut} label="Zoom out" onClick={() => flow.zoomOut()} />
        <IconButton size="sm" icon={ZoomIn} label="Zoom in" onClick={() => flow.zoomIn()} />
        <IconButton size="sm" icon={Maximize} label="Fit to view" onClick={fit} />
      </Panel>
    </ReactFlow>
  );
}

export function Canvas(props: CanvasProps): ReactNode {
  return (
    <ReactFlowProvider>
      <Flow {...props} />
    </ReactFlowProvider>
  );
}
