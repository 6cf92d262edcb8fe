import { useId } from 'react';
import type { ReactNode } from 'react';
import { edgeLabel, LABEL, labelSize } from '@/core/graph';
import type { EdgePath, GraphEdge, Point } from '@/core/graph';
import { changeColour, EDGE_LOOKS, paint } from './looks';
import type { Arrowhead } from './looks';

const HEADS: Record<Arrowhead, string> = {
  triangle: 'M1 1L13 7L1 13Z',
  arrow: 'M4 3L13 7L4 11Z',
  dot: 'M7 7a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
};

interface EdgeShapesProps {
  edges: GraphEdge[];
  paths: Map<string, EdgePath>;
  /** The edges of this type stand out. */
  selected?: string;
  /** Seen from afar: lines are thicker, and roles go without their names. */
  collapsed?: boolean;
  onSelect?(name: string): void;
}

function colourOf(edge: GraphEdge): string {
  return edge.change ? changeColour(edge.change) : EDGE_LOOKS[edge.kind].colour;
}

/** All lines, then all labels, so that no line crosses a label. */
export function EdgeShapes({
  edges,
  paths,
  selected,
  collapsed,
  onSelect,
}: EdgeShapesProps): ReactNode {
  const prefix = useId().replace(/\W/g, '');
  const markerOf = (edge: GraphEdge): string => `${prefix}-${edge.kind}-${colourOf(edge)}`;
  const samples = new Map(edges.map((edge) => [markerOf(edge), edge]));
  // A link that is drawn as a card stands out as far as its other players.
  const links = new Set(
    edges.flatMap(({ kind, source, target }) =>
      kind === 'role' && target === selected ? source : [],
    ),
  );
  const isSelected = ({ kind, source, target, owner }: GraphEdge): boolean =>
    selected === source ||
    selected === target ||
    selected === owner ||
    (kind === 'role' && links.has(source));
  const anySelected = edges.some(isSelected);
  return (
    <>
      <defs>
        {[...samples].map(([id, edge]) => (
          <Marker key={id} id={id} edge={edge} />
        ))}
      </defs>
      {edges.map((edge) => (
        <path
          key={edge.id}
          d={paths.get(edge.id)!.line}
          fill="none"
          stroke={paint(colourOf(edge))}
          strokeWidth={(isSelected(edge) || edge.change ? 2 : 1.25) * (collapsed ? 1.75 : 1)}
          strokeDasharray={EDGE_LOOKS[edge.kind].dash}
          opacity={anySelected && !isSelected(edge) ? 0.35 : undefined}
          markerEnd={`url(#${markerOf(edge)})`}
        />
      ))}
      {edges
        .filter(({ kind }) => !collapsed || kind !== 'role')
        .map((edge) => (
          <Label
            key={edge.id}
            edge={edge}
            at={paths.get(edge.id)!.label}
            selected={edge.kind === 'link' && edge.owner === selected}
            onSelect={edge.kind === 'summary' ? undefined : onSelect}
          />
        ))}
    </>
  );
}

function Marker({ id, edge }: { id: string; edge: GraphEdge }): ReactNode {
  const { head } = EDGE_LOOKS[edge.kind];
  const colour = paint(colourOf(edge));
  return (
    <marker
      id={id}
      markerUnits="userSpaceOnUse"
      markerWidth={15}
      markerHeight={14}
      refX={13.5}
      refY={7}
      orient="auto"
    >
      {head && (
        <path
          d={HEADS[head]}
          stroke={colour}
          fill={head === 'triangle' ? paint('canvas') : colour}
        />
      )}
    </marker>
  );
}

interface LabelProps extends Pick<EdgeShapesProps, 'onSelect'> {
  edge: GraphEdge;
  at: Point;
  selected: boolean;
}

function Label({ edge, at, selected, onSelect }: LabelProps): ReactNode {
  const size = labelSize(edge);
  if (!size) return null;
  const isLink = edge.kind === 'link';
  return (
    <g
      transform={`translate(${at.x - size.width / 2} ${at.y - size.height / 2})`}
      className={onSelect && 'pointer-events-auto cursor-pointer'}
      onClick={(event) => {
        event.stopPropagation();
        onSelect?.(edge.owner);
      }}
    >
      <rect
        {...size}
        rx={size.height / 2}
        fill={paint(isLink ? `${colourOf(edge)}-soft` : 'canvas')}
        stroke={isLink ? paint(colourOf(edge)) : undefined}
        strokeWidth={selected ? 2.5 : 0.75}
      />
      <text x={size.width / 2} y={13} textAnchor="middle" fontSize={LABEL.text}>
        <tspan fill={paint(edge.change || isLink ? colourOf(edge) : 'muted')}>
          {edgeLabel(edge)}
        </tspan>
        {edge.cardinality && <tspan fill={paint('fg')}>{` ${edge.cardinality}`}</tspan>}
      </text>
    </g>
  );
}
