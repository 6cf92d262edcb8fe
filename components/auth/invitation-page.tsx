'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import {
  Button,
  Field,
  Form,
  FormError,
  Input,
  SkeletonLines,
  useRouteParam,
} from '@/components/ui';
import { AuthCard } from './auth-card';
import { signIn } from './client';
import { NewPasswordField } from './new-password-field';

type Invitation = ApiOutputs['auth']['invitation'] & { token: string };

function InvitationForm({ token, email, name, isReset }: Invitation): ReactNode {
  const accept = useMutation(
    useTRPC().auth.acceptInvitation.mutationOptions({
      onSuccess: (_, { password }) => signIn(email, password),
    }),
  );
  return (
    <Form<'name' | 'password'> onSubmit={(values) => accept.mutate({ token, ...values })}>
      <Field label="Email">
        <Input type="email" autoComplete="username" value={email} readOnly />
      </Field>
      <Field label="Name">
        <Input name="name" autoComplete="name" defaultValue={name} required />
      </Field>
      <NewPasswordField />
      <FormError error={accept.error} />
      <Button type="submit" variant="primary" loading={accept.isPending || accept.isSuccess}>
        {isReset ? 'Set password' : 'Create account'}
      </Button>
    </Form>
  );
}

export function InvitationPage(): ReactNode {
  const token = useRouteParam('token');
  // Never read again: accepting spends the link.
  const { data, error } = useQuery(
    useTRPC().auth.invitation.queryOptions({ token }, { staleTime: 'static' }),
  );
  const footer = (
    <Link href={routes.signIn()} className="link">
      Sign in instead
    </Link>
  );
  return (
    <AuthCard title={data?.isReset ? 'Choose a new password' : 'Join EOM Studio'} footer={footer}>
      {data && <InvitationForm token={token} {...data} />}
      {!data && (error ? <FormError error={error} /> : <SkeletonLines />)}
    </AuthCard>
  );
}
