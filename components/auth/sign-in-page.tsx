'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import {
  Banner,
  Button,
  Code,
  Field,
  Form,
  FormError,
  Input,
  QueryBoundary,
  useUrlState,
} from '@/components/ui';
import { AuthCard } from './auth-card';
import { signIn, signInWithProvider } from './client';

/** By the code that the return from the OIDC provider leaves in the URL. */
const PROVIDER_ERRORS = new Map([
  ['not_invited', 'You have no account here yet. Ask an admin to invite your email address.'],
  ['account_disabled', 'This account is disabled. Ask an admin to enable it.'],
  ['account_not_linked', 'Your provider has not verified your email address.'],
  ['access_denied', 'The sign-in was cancelled or refused at your provider.'],
]);
const OTHER_PROVIDER_ERROR = 'Single sign-on did not complete. The server’s log has the cause.';

const FORGOTTEN = (
  <details>
    <summary className="mx-auto w-fit rounded-sm">Forgot your password?</summary>
    Ask an admin for a reset link. If no admin can sign in, restart the server with{' '}
    <Code>EOM_RECOVER_ADMIN</Code> set to an admin’s email address, and it prints one.
  </details>
);

function SignInForm({ sso }: Pick<ApiOutputs['auth']['options'], 'sso'>): ReactNode {
  const [next] = useUrlState('next');
  const [code, setCode] = useUrlState('error');
  const byPassword = useMutation({
    mutationFn: ({ email, password }: Record<'email' | 'password', string>) =>
      signIn(email, password, next),
    onMutate: () => setCode(''),
  });
  const byProvider = useMutation({
    mutationFn: (origin: string) => signInWithProvider(origin, next),
  });
  const returned = code && (PROVIDER_ERRORS.get(code) ?? OTHER_PROVIDER_ERROR);
  return (
    <Form<'email' | 'password'> onSubmit={(values) => byPassword.mutate(values)}>
      {sso && (
        <>
          <Button
            icon={KeyRound}
            loading={byProvider.isPending}
            onClick={() => byProvider.mutate(sso.origin)}
          >
            Continue with {sso.name}
          </Button>
          <hr />
        </>
      )}
      <Field label="Email">
        <Input name="email" type="email" autoComplete="username" required autoFocus />
      </Field>
      <Field label="Password">
        <Input name="password" type="password" autoComplete="current-password" required />
      </Field>
      <FormError error={byPassword.error ?? byProvider.error ?? returned} />
      <Button
        type="submit"
        variant="primary"
        loading={byPassword.isPending || byPassword.isSuccess}
      >
        Sign in
      </Button>
    </Form>
  );
}

export function SignInPage(): ReactNode {
  const options = useQuery(useTRPC().auth.options.queryOptions());
  return (
    <AuthCard title="Sign in to EOM Studio" footer={!options.data?.needsSetup && FORGOTTEN}>
      <QueryBoundary query={options}>
        {({ needsSetup, sso }) =>
          needsSetup ? (
            <Banner title="Nobody has an account yet">
              Open the set-up link that the server printed when it started. A restart prints a new
              one.
            </Banner>
          ) : (
            <SignInForm sso={sso} />
          )
        }
      </QueryBoundary>
    </AuthCard>
  );
}
