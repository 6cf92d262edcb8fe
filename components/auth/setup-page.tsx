'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, Field, Form, FormError, Input, QueryBoundary, useUrlState } from '@/components/ui';
import { AuthCard } from './auth-card';
import { signIn } from './client';
import { NewPasswordField } from './new-password-field';

export function SetupPage(): ReactNode {
  const trpc = useTRPC();
  const [token] = useUrlState('token');
  const options = useQuery(trpc.auth.options.queryOptions());
  const setUp = useMutation(
    trpc.auth.setUp.mutationOptions({
      onSuccess: (_, { email, password }) => signIn(email, password),
    }),
  );
  const isWorking = setUp.isPending || setUp.isSuccess;

  if (options.data?.needsSetup === false && !isWorking) {
    return (
      <AuthCard title="This studio is set up" description="The set-up link works only once.">
        <Button variant="primary" href={routes.signIn()}>
          Sign in
        </Button>
      </AuthCard>
    );
  }
  return (
    <AuthCard
      title="Set up EOM Studio"
      description="Create the first account. It administers this installation and invites the others."
    >
      <QueryBoundary query={options}>
        {() => (
          <Form<'name' | 'email' | 'password'>
            onSubmit={(values) => setUp.mutate({ token, ...values })}
          >
            <Field label="Name">
              <Input name="name" autoComplete="name" required autoFocus />
            </Field>
            <Field label="Email">
              <Input name="email" type="email" autoComplete="username" required />
            </Field>
            <NewPasswordField />
            <FormError error={setUp.error} />
            <Button type="submit" variant="primary" loading={isWorking}>
              Create account
            </Button>
          </Form>
        )}
      </QueryBoundary>
    </AuthCard>
  );
}
