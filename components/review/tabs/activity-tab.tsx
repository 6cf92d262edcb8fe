'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { Avatar, CodeText, QueryBoundary, RelativeTime } from '@/components/ui';
import { CommentForm } from '../threads/comment-form';
import { ThreadCard } from '../threads/thread-card';
import { useThreads } from '../threads/use-threads';
import type { Target } from '../types';

const DEEDS: Record<string, string> = {
  opened: 'opened the proposal',
  edited: 'edited the title or description',
  drafted: 'turned it into a draft',
  readied: 'marked it as ready for review',
  approved: 'approved',
  changes_requested: 'asked for changes',
  rejected: 'rejected it',
  dismissed: 'dismissed a review',
  closed: 'closed it',
  reopened: 'reopened it',
  merged: 'merged it',
  commit: 'committed',
  rebase: 'rebased it on main',
};

function Deed({ item }: { item: ApiOutputs['proposals']['activity'][number] }): ReactNode {
  const { actor, kind, text, createdAt } = item;
  return (
    <div className="flex gap-2 px-3.25">
      <Avatar name={actor.name} />
      <div className="min-w-0">
        <span className="font-medium">{actor.name}</span> {DEEDS[kind] ?? kind}{' '}
        <RelativeTime date={createdAt} className="text-xs text-muted" />
        {text && (
          <p className="whitespace-pre-wrap text-muted wrap-anywhere">
            <CodeText>{text}</CodeText>
          </p>
        )}
      </div>
    </div>
  );
}

export function ActivityTab({ target }: { target: Target }): ReactNode {
  const query = useQuery(useTRPC().proposals.activity.queryOptions(target));
  const threads = useThreads(target).map((thread) => ({
    key: thread.id,
    at: thread.comments[0]?.createdAt ?? '',
    view: <ThreadCard target={target} thread={thread} showQuote />,
  }));
  return (
    <QueryBoundary query={query}>
      {(items) => (
        <div className="max-w-3xl space-y-4">
          <ol aria-label="Timeline" className="space-y-4">
            {[
              ...items.map((item) => ({
                key: item.id,
                at: item.createdAt,
                view: <Deed item={item} />,
              })),
              ...threads,
            ]
              .sort((a, b) => a.at.localeCompare(b.at))
              .map(({ key, view }) => (
                <li key={key}>{view}</li>
              ))}
          </ol>
          <CommentForm on={target} label="Comment on the proposal" />
        </div>
      )}
    </QueryBoundary>
  );
}
