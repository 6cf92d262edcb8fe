'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, CodeBlock, ConfirmButton, Section, toastError } from '@/components/ui';

export function ActionWebhookSecret({ space }: { space: string }): ReactNode {
  const secret = useMutation(useTRPC().actions.webhookSecret.mutationOptions());
  const buttons = (
    <>
      <Button
        loading={secret.isPending}
        onClick={() => secret.mutate({ space }, { onError: toastError })}
      >
        Show the secret
      </Button>
      <ConfirmButton
        button={{ children: 'Replace' }}
        title="Replace the signing secret?"
        consequence="Receivers must be given the new one. What already waits to be sent keeps the old one."
        confirmLabel="Replace secret"
        onConfirm={() => secret.mutateAsync({ space, rotate: true })}
      />
    </>
  );
  return (
    <Section
      title="Webhooks of actions"
      description="An action type names its own webhooks. One secret signs them all."
      actions={buttons}
    >
      {secret.data && <CodeBlock wrap>{secret.data}</CodeBlock>}
    </Section>
  );
}
