'use client';

import { Check, CircleCheck, Pencil, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { CodeEditor } from '@/components/editor';
import { Badge, Banner, Button, Card, CodeText } from '@/components/ui';
import type { Resolution, Side } from '@/core/merge';
import { ClashTable } from './clash-table';
import { ExcerptPane } from './excerpt-pane';
import type { ConflictState } from './use-rebase';

interface ConflictCardProps extends ConflictState {
  branch: string;
  onChoose(resolution: Resolution): void;
}

function ChoiceButtons({ conflict, resolution, onChoose }: ConflictCardProps): ReactNode {
  const draft = conflict.merged ?? conflict.ours ?? conflict.theirs;
  const isEditing = resolution !== undefined && 'text' in resolution;
  const sideButton = (take: Side, label: string): ReactNode => {
    const isChosen =
      resolution !== undefined &&
      'take' in resolution &&
      resolution.take === take &&
      !resolution.except?.length;
    return (
      <Button
        size="sm"
        variant={isChosen ? 'primary' : 'secondary'}
        icon={isChosen ? Check : undefined}
        aria-pressed={isChosen}
        onClick={() => onChoose({ take })}
      >
        {label}
      </Button>
    );
  };
  return (
    <div role="group" aria-label={`Resolve ${conflict.path}`} className="flex gap-1.5">
      {sideButton('ours', 'Keep mine')}
      {sideButton('theirs', 'Take theirs')}
      {draft?.text && (
        <Button
          size="sm"
          variant={isEditing ? 'primary' : 'secondary'}
          icon={Pencil}
          aria-pressed={isEditing}
          onClick={() => onChoose(isEditing ? resolution : { text: draft.text })}
        >
          Edit
        </Button>
      )}
    </div>
  );
}

function Outcome({ conflict, resolution, status, onChoose }: ConflictCardProps): ReactNode {
  const { merged, ours, theirs, base, path } = conflict;
  if (resolution && 'text' in resolution) {
    return (
      <div className="overflow-clip rounded-lg border">
        <p className="border-b bg-subtle px-3 py-1.5 text-xs font-medium">
          Result, as you write it
        </p>
        <CodeEditor
          className="h-64"
          path={(merged ?? ours ?? theirs)?.file ?? path}
          value={resolution.text}
          onChange={(text) => onChoose({ text })}
        />
      </div>
    );
  }
  return status === 'resolved' && <ExcerptPane title="Result" excerpt={merged} base={base} />;
}

export function ConflictCard(props: ConflictCardProps): ReactNode {
  const { conflict, resolution, status, branch, onChoose } = props;
  const title = (
    <>
      <h2 className="truncate font-mono">{conflict.path}</h2>
      {status === 'resolved' ? (
        <Badge tone="success" icon={CircleCheck}>
          Resolved
        </Badge>
      ) : (
        <Badge tone="warning" icon={TriangleAlert}>
          Open
        </Badge>
      )}
    </>
  );
  return (
    <Card
      role="region"
      aria-label={conflict.path}
      title={title}
      actions={<ChoiceButtons {...props} />}
    >
      <div className="flex flex-col gap-3">
        <p>
          <CodeText>{conflict.message}</CodeText>
        </p>
        {status === 'outdated' && (
          <Banner tone="warning">
            One side has changed since you chose. Look at it, and choose again.
          </Banner>
        )}
        {conflict.clashes.length > 0 && (
          <ClashTable conflict={conflict} resolution={resolution} onChoose={onChoose} />
        )}
        <div className="grid gap-3 md:grid-cols-2">
          <ExcerptPane title={`Mine: ${branch}`} excerpt={conflict.ours} base={conflict.base} />
          <ExcerptPane title="Theirs: main" excerpt={conflict.theirs} base={conflict.base} />
        </div>
        <Outcome {...props} />
        {conflict.problem && (
          <Banner tone="danger" title="This does not resolve it">
            <CodeText>{conflict.problem}</CodeText>
          </Banner>
        )}
      </div>
    </Card>
  );
}
