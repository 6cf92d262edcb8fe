'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import {
  Avatar,
  Badge,
  Button,
  Card,
  Code,
  CodeText,
  RelativeTime,
  toastError,
} from '@/components/ui';
import type { Target, Thread } from '../types';
import { CommentForm } from './comment-form';

interface ThreadCardProps {
  target: Target;
  thread: Thread;
  /** Leave it out where the thread stands beside what it is about. */
  showQuote?: boolean;
}

function Quote({ thread: { quote, place } }: Pick<ThreadCardProps, 'thread'>): ReactNode {
  if (quote === null) return null;
  return (
    <p className="border-b bg-subtle px-3 py-1.5 text-muted wrap-anywhere">
      {place && 'file' in place ? (
        <>
          {place.file}:{place.line} <Code>{quote}</Code>
        </>
      ) : (
        <CodeText>{quote}</CodeText>
      )}{' '}
      {!place && <Badge>Outdated</Badge>}
    </p>
  );
}

export function ThreadCard({ target, thread, showQuote }: ThreadCardProps): ReactNode {
  const resolve = useMutation(useTRPC().threads.resolve.mutationOptions({ onError: toastError }));
  const { id, isResolved, comments } = thread;
  return (
    <Card flush>
      {showQuote && <Quote thread={thread} />}
      <div className="space-y-3 p-3">
        {comments.map(({ id: key, author, body, createdAt }) => (
          <div key={key} className="flex gap-2">
            <Avatar name={author.name} />
            <div className="min-w-0">
              <span className="font-medium">{author.name}</span>{' '}
              <RelativeTime date={createdAt} className="text-xs text-muted" />
              <p className="whitespace-pre-wrap wrap-anywhere">
                <CodeText>{body}</CodeText>
              </p>
            </div>
          </div>
        ))}
        <div className="flex items-start gap-2">
          <div className="flex-1">
            {isResolved ? (
              <Badge tone="success">Resolved</Badge>
            ) : (
              <CommentForm on={{ ...target, thread: id }} label="Reply" />
            )}
          </div>
          <Button
            variant="ghost"
            onClick={() => resolve.mutate({ ...target, thread: id, resolved: !isResolved })}
          >
            {isResolved ? 'Reopen' : 'Resolve'}
          </Button>
        </div>
      </div>
    </Card>
  );
}
