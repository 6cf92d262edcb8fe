'use client';

import { ReactFlowProvider } from '@xyflow/react';
import { Waypoints } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { EmptyState, ErrorState, Spinner } from '@/components/ui';
import { showsType, viewOf } from '@/core/graph';
import type { Graph, ViewOptions } from '@/core/graph';
import { Canvas } from './canvas';
import { CanvasControls } from './canvas-controls';
import { Filters } from './filters';
import { Legend } from './legend';
import { LinkContext } from './link-handle';
import type { OnLink } from './link-handle';
import { SelectionCard } from './selection-card';
import { Trail } from './trail';
import { TypeSearch } from './type-search';
import { useCamera } from './use-camera';
import { useDrawing } from './use-drawing';
import { useViewOptions } from './use-view-options';

interface SchemaGraphProps {
  /** From `schemaGraph`, or from `changeGraph` for the colours of a change. */
  graph: Graph;
  space: string;
  /** Such as `proposal-3`, for a graph with positions of its own and not those of the schema. */
  subject?: string;
  /** With `onSelect`, the parent holds the selection, and the view follows it. */
  selected?: string;
  onSelect?(type: string | undefined): void;
  /** Where a type's details are, if anywhere. */
  hrefOf?(type: string): string | undefined;
  /** Lets a person draw a link from one object type to another. */
  onLink?: OnLink;
}

export function SchemaGraph(props: SchemaGraphProps): ReactNode {
  return (
    <ReactFlowProvider>
      <LinkContext value={props.onLink}>
        <GraphPanel {...props} />
      </LinkContext>
    </ReactFlowProvider>
  );
}

function GraphPanel({ graph, space, subject, hrefOf, ...props }: SchemaGraphProps): ReactNode {
  const [ownSelection, setOwnSelection] = useState<string>();
  const selected = props.onSelect ? props.selected : ownSelection;
  const select = props.onSelect ?? setOwnSelection;
  const selectedCard = graph.cards.find((card) => card.id === selected);

  const frame = useRef<HTMLDivElement>(null);
  const { options, key, change } = useViewOptions();
  const view = useMemo(() => viewOf(graph, options), [graph, options]);
  const { drawing, isArranging, error, move, rearrange } = useDrawing(
    space,
    view,
    `${subject ?? 'schema'} ${key}`,
    frame,
  );
  const name = subject ? `${space}-${subject}` : space;
  const camera = useCamera(frame, drawing, selected);

  const focusOn = (focus: ViewOptions['focus']): void =>
    change({ focus, opened: [], expanded: false });

  const follow = useEffectEvent((type: string) => {
    if (!showsType(view, type)) focusOn({ name: type, on: 'neighbours' });
  });
  useEffect(() => {
    if (selectedCard?.id) follow(selectedCard.id);
  }, [selectedCard?.id]);

  function find(type: string): void {
    select(type);
    if (showsType(view, type)) camera.zoomTo(type);
    else
      change({
        focus: { name: type, on: 'neighbours' },
        opened: [],
        hiddenKinds: [],
        ontology: undefined,
      });
  }

  return (
    <section
      aria-label="Schema graph"
      aria-busy={isArranging}
      className="@container flex size-full flex-col"
    >
      <div className="flex h-11 shrink-0 items-center gap-0.5 border-b px-2">
        <TypeSearch cards={graph.cards} onPick={find} />
        <Filters cards={graph.cards} options={options} onChange={change} />
        <span className="flex flex-1 px-1">{isArranging && <Spinner label="Arranging" />}</span>
        <Legend showsChanges={graph.cards.some((card) => card.change)} />
        <CanvasControls name={name} drawing={drawing} onFit={camera.fit} onRearrange={rearrange} />
      </div>
      <div ref={frame} className="relative isolate min-h-0 flex-1">
        <Trail view={view} options={options} onChange={change} />
        {error ? (
          <ErrorState title="The graph could not be drawn" error={error} onRetry={rearrange} />
        ) : view.cards.length === 0 ? (
          <EmptyState icon={Waypoints} title="No types to draw">
            {graph.cards.length > 0 && 'The filters hide all of them.'}
          </EmptyState>
        ) : (
          drawing && (
            <Canvas
              drawing={drawing}
              selected={selected}
              onSelect={select}
              onMove={move}
              onFocus={(type) => focusOn({ name: type, on: 'neighbours' })}
              onOpenGroup={(id) =>
                change({ opened: [...options.opened.slice(0, view.trail.length), id] })
              }
            />
          )
        )}
        {selectedCard && (
          <SelectionCard card={selectedCard} href={hrefOf?.(selectedCard.id)} onFocus={focusOn} />
        )}
      </div>
    </section>
  );
}
