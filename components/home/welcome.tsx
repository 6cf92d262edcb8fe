'use client';

import { useMutation } from '@tanstack/react-query';
import { Network } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { useStatus } from '@/components/shell';
import { Button, Card, EmptyState, toastError } from '@/components/ui';

export function Welcome(): ReactNode {
  const sample = useMutation(
    useTRPC().spaces.createSample.mutationOptions({ onError: toastError }),
  );
  // Others may have made a sample of their own, under the plain name.
  const isFirst = useStatus()?.user.isAdmin;
  const action = (
    <>
      {isFirst ? (
        <Button
          variant="primary"
          loading={sample.isPending}
          onClick={() => sample.mutate({ name: 'retail-sample' })}
        >
          Try the sample
        </Button>
      ) : (
        <Button variant="primary" href={routes.newSpace({ from: 'sample' })}>
          Try the sample
        </Button>
      )}
      <Button href={routes.newSpace()}>Bring your own schema</Button>
    </>
  );
  return (
    <Card>
      <EmptyState icon={Network} title="You have no Space yet" action={action}>
        A Space holds one schema, with its reviews, versions and data. The sample has four proposals
        that wait for your review.
      </EmptyState>
    </Card>
  );
}
