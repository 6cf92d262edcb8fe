import { memo, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { SchemaGraph } from '@/components/graph';
import { ErrorState, SkeletonLines } from '@/components/ui';
import { AuthoringPanel } from '../authoring/authoring-panel';
import type { Task } from '../authoring/task-view';
import { useAnalysis } from '../language/use-analysis';
import type { Destination } from './navigation';
import { useSession } from './session';

const SHARE = { initial: 42, least: 20, most: 65, step: 5 };
const REDRAW_PAUSE_MS = 200;

interface PanelProps {
  /** The open file. */
  path?: string;
  onOpen(destination: Destination): void;
  /** The type under the cursor, or chosen in the graph. */
  selected?: string;
  /** Also shows the type's definition in the text. */
  onSelect(type: string | undefined): void;
}

function LiveGraph({
  selected,
  onSelect,
  onLink,
}: PanelProps & { onLink?(from: string, to: string): void }): ReactNode {
  const { space } = useSession();
  const { data, error } = useAnalysis((client) => client.call('graph'), {
    pauseMs: REDRAW_PAUSE_MS,
  });
  if (error) return <ErrorState title="The graph could not be drawn" error={error} />;
  if (!data) return <SkeletonLines />;
  return (
    <SchemaGraph
      graph={data}
      space={space}
      selected={selected}
      onSelect={onSelect}
      onLink={onLink}
    />
  );
}

/** What stands beside the text. Its left edge can be dragged. */
export const SidePanel = memo(function SidePanel(props: PanelProps): ReactNode {
  const { readOnly } = useSession();
  const [task, setTask] = useState<Task>();
  const drawLink = (from: string, to: string): void =>
    setTask({ to: 'addLink', ends: { from, to } });
  const panel = useRef<HTMLDivElement>(null);
  const [share, setShare] = useState(SHARE.initial);
  const resize = (wanted: number): void =>
    setShare(Math.round(Math.max(SHARE.least, Math.min(SHARE.most, wanted))));

  return (
    <div
      ref={panel}
      className="relative flex shrink-0 flex-col border-l max-md:hidden"
      style={{ width: `${share}%` }}
    >
      <div
        role="separator"
        tabIndex={0}
        aria-label="Width of the side panel"
        aria-orientation="vertical"
        aria-valuenow={share}
        className="absolute inset-y-0 -left-0.5 z-20 w-1 cursor-col-resize touch-none hover:bg-accent"
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={({ currentTarget, pointerId, clientX }) => {
          const row = panel.current!.parentElement!.getBoundingClientRect();
          if (currentTarget.hasPointerCapture(pointerId))
            resize(((row.right - clientX) / row.width) * 100);
        }}
        onKeyDown={({ key }) => {
          if (key === 'ArrowLeft') resize(share + SHARE.step);
          if (key === 'ArrowRight') resize(share - SHARE.step);
        }}
      />
      <div className="min-h-0 flex-1">
        <LiveGraph {...props} onLink={readOnly ? undefined : drawLink} />
      </div>
      {!readOnly && <AuthoringPanel {...props} task={task} onTask={setTask} />}
    </div>
  );
});
