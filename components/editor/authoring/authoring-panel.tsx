'use client';

import { clsx } from 'clsx';
import {
  ChevronDown,
  ChevronUp,
  FileUp,
  MousePointerClick,
  Plus,
  Spline,
  Undo2,
} from 'lucide-react';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Button, EmptyState, ErrorState, IconButton, SkeletonLines } from '@/components/ui';
import type { Intent } from '@/core/authoring';
import { useAnalysis } from '../language/use-analysis';
import type { Destination } from '../page/navigation';
import type { FormControl } from './form-parts';
import { StartDialog } from './start-dialog';
import { TaskView } from './task-view';
import type { Task } from './task-view';
import { useAuthoring } from './use-authoring';

interface AuthoringPanelProps {
  /** The open file, where new types go. */
  path?: string;
  selected?: string;
  /** Absent while the panel is folded. */
  task?: Task;
  onTask(task: Task | undefined): void;
  onSelect(type: string): void;
  onOpen(destination: Destination): void;
}

const OVERVIEW: Task = { to: 'overview' };
const REFRESH_PAUSE_MS = 150;

function typeAfter(intent: Intent): string {
  if (intent.do === 'addType' || intent.do === 'addLink') return intent.values.name;
  return (intent.do === 'changeType' && intent.values.name) || intent.type;
}

function Body({
  path,
  selected,
  task,
  ...rest
}: AuthoringPanelProps & { task: Task; control: FormControl }): ReactNode {
  // A form stays with its type when the cursor wanders into another.
  const type = 'type' in task ? task.type : selected;
  const { data, error } = useAnalysis((client) => client.call('sheet', type), {
    key: type,
    pauseMs: REFRESH_PAUSE_MS,
  });
  if (error) return <ErrorState error={error} />;
  if (!data) return <SkeletonLines />;
  if (task.to === 'overview' && !data.type) {
    return (
      <EmptyState icon={MousePointerClick} title="Choose a type in the graph">
        Its properties can then be changed here. To link two types, drag from the dot on one to the
        other.
      </EmptyState>
    );
  }
  return <TaskView key={JSON.stringify(task)} {...rest} task={task} sheet={data} path={path} />;
}

/** Forms that edit the text, for those who would rather not. */
export function AuthoringPanel(props: AuthoringPanelProps): ReactNode {
  const { selected, task, onTask, onSelect, onOpen } = props;
  const { carryOut, write, undo } = useAuthoring();
  const [isStarting, setStarting] = useState(false);
  const panel = useRef<HTMLElement>(null);

  function begin(next: Task | undefined): void {
    carryOut.reset();
    onTask(next);
    // The control that had the keyboard is about to go.
    if (next === OVERVIEW) panel.current!.focus();
  }
  const control: FormControl = {
    isPending: carryOut.isPending,
    error: carryOut.error,
    cancel: () => begin(OVERVIEW),
    submit: (intent) =>
      carryOut.mutate(intent, {
        onSuccess() {
          begin(OVERVIEW);
          onSelect(typeAfter(intent));
        },
      }),
  };

  return (
    <section
      ref={panel}
      tabIndex={-1}
      aria-label="Edit with forms"
      className={clsx('flex shrink-0 flex-col border-t bg-surface outline-none', task && 'h-3/5')}
    >
      <div
        className={clsx(
          'flex h-10 shrink-0 items-center gap-0.5 bg-subtle px-1.5',
          task && 'border-b',
        )}
      >
        <Button
          size="sm"
          variant="ghost"
          icon={task ? ChevronDown : ChevronUp}
          aria-expanded={task !== undefined}
          onClick={() => begin(task ? undefined : OVERVIEW)}
        >
          Properties
        </Button>
        <span className="flex-1" />
        <Button size="sm" variant="ghost" icon={Plus} onClick={() => begin({ to: 'addType' })}>
          New type
        </Button>
        <Button
          size="sm"
          variant="ghost"
          icon={Spline}
          onClick={() => begin({ to: 'addLink', ends: { from: selected } })}
        >
          New link
        </Button>
        <IconButton
          size="sm"
          icon={FileUp}
          label="Start from a CSV or Turtle file"
          onClick={() => setStarting(true)}
        />
        <IconButton
          size="sm"
          icon={Undo2}
          label="Undo the last form edit"
          disabled={!undo}
          onClick={undo}
        />
      </div>
      {task && <Body {...props} task={task} onTask={begin} control={control} />}
      {isStarting && (
        <StartDialog
          onClose={() => setStarting(false)}
          onAdd={(file) => {
            write([file]);
            setStarting(false);
            onOpen({ file: file.path });
          }}
        />
      )}
    </section>
  );
}
