'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiInputs } from '@/components/api';
import { Button, Form, FormError, Textarea } from '@/components/ui';

interface CommentFormProps {
  /** The proposal, and the thread or the place in it. */
  on: Omit<ApiInputs['threads']['comment'], 'body'>;
  label: string;
}

export function CommentForm({ on, label }: CommentFormProps): ReactNode {
  const [body, setBody] = useState('');
  const comment = useMutation(
    useTRPC().threads.comment.mutationOptions({ onSuccess: () => setBody('') }),
  );
  return (
    <Form className="flex flex-col gap-2" onSubmit={() => comment.mutate({ ...on, body })}>
      <Textarea
        aria-label={label}
        placeholder={`${label}…`}
        rows={body ? 3 : 1}
        className="min-h-8"
        value={body}
        onChange={(event) => setBody(event.target.value)}
        onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
          if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
        }}
      />
      <FormError error={comment.error} />
      {body.trim() && (
        <Button
          type="submit"
          size="sm"
          variant="primary"
          className="self-end"
          loading={comment.isPending}
        >
          Comment
        </Button>
      )}
    </Form>
  );
}
