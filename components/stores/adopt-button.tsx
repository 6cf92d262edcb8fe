'use client';

import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { useCan } from '@/components/shell';
import { Button, toastError } from '@/components/ui';

/** Opens a proposal that takes a store's changes into the schema, and goes to it. */
export function AdoptButton({ space, name }: { space: string; name: string }): ReactNode {
  const router = useRouter();
  const adopt = useMutation(
    useTRPC().stores.adopt.mutationOptions({
      onSuccess: ({ number }) => router.push(routes.proposal(space, number)),
      onError: toastError,
    }),
  );
  if (!useCan(space)('branch.write')) return null;
  return (
    <Button loading={adopt.isPending} onClick={() => adopt.mutate({ space, name })}>
      Adopt
    </Button>
  );
}
