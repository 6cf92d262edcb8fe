'use client';

import { useQuery } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { FileDiff } from '@/components/editor/file-diff';
import { Badge, Card, EmptyState, QueryBoundary, WindowVirtualList } from '@/components/ui';
import { CommentForm } from '../threads/comment-form';
import { ThreadCard } from '../threads/thread-card';
import { useThreads } from '../threads/use-threads';
import type { Target } from '../types';

const OPEN_AT_FIRST = 10;

interface FileCardProps {
  target: Target;
  file: ApiOutputs['proposals']['files'][number];
  startsOpen: boolean;
}

function FileCard({ target, file, startsOpen }: FileCardProps): ReactNode {
  const { path, before, after } = file;
  const [isOpen, setOpen] = useState(startsOpen);
  const [line, setLine] = useState<number>();
  const threads = useThreads(target).filter(
    ({ place }) => place && 'file' in place && place.file === path,
  );
  const title = (
    <button
      type="button"
      aria-expanded={isOpen}
      onClick={() => setOpen(!isOpen)}
      className="flex min-w-0 items-center gap-2 font-mono text-xs"
    >
      <ChevronRight className={clsx('text-muted transition', isOpen && 'rotate-90')} />
      <span className="truncate">{path}</span>
    </button>
  );
  const fate =
    before === null ? (
      <Badge tone="success">Added</Badge>
    ) : (
      after === null && <Badge tone="danger">Deleted</Badge>
    );
  return (
    <Card flush title={title} actions={fate} className={clsx(!isOpen && '*:border-b-0')}>
      {isOpen && <FileDiff path={path} before={before} after={after} onLineChange={setLine} />}
      {isOpen && after !== null && (
        <div className="space-y-2 border-t p-3">
          {threads.map((thread) => (
            <ThreadCard key={thread.id} target={target} thread={thread} showQuote />
          ))}
          {line ? (
            <CommentForm
              on={{ ...target, place: { file: path, line } }}
              label={`Comment on line ${line}`}
            />
          ) : (
            <p className="text-xs text-muted">
              Put the cursor on a line of the new side to comment on it.
            </p>
          )}
        </div>
      )}
    </Card>
  );
}

export function FilesTab({ target }: { target: Target }): ReactNode {
  const query = useQuery(useTRPC().proposals.files.queryOptions(target));
  return (
    <QueryBoundary query={query}>
      {(files) =>
        files.length === 0 ? (
          <EmptyState title="No file differs from main">Commit a change to the branch.</EmptyState>
        ) : (
          <WindowVirtualList
            label="Changed files"
            items={files}
            itemKey={({ path }) => path}
            estimateSize={120}
          >
            {(file, index) => (
              <div className="pb-3">
                <FileCard target={target} file={file} startsOpen={index < OPEN_AT_FIRST} />
              </div>
            )}
          </WindowVirtualList>
        )
      }
    </QueryBoundary>
  );
}
