'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC, useTRPCClient } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { signIn } from '@/components/auth/client';
import { NewPasswordField } from '@/components/auth/new-password-field';
import { routes } from '@/components/routes';
import {
  Banner,
  Button,
  Card,
  Checkbox,
  Field,
  Form,
  FormError,
  Input,
  Page,
  PageHeader,
  QueryBoundary,
  Section,
  toast,
  useUrlState,
} from '@/components/ui';
import { Tokens } from './tokens';

function ProfileForm(profile: ApiOutputs['account']['profile']): ReactNode {
  const update = useMutation(
    useTRPC().account.update.mutationOptions({ onSuccess: () => toast.success('Profile saved') }),
  );
  const mailHint = !profile.canMail && 'This installation has no mail server (EOM_SMTP_URL) yet.';
  return (
    <Form<'name' | 'wantsMail'>
      onSubmit={({ name, wantsMail }) => update.mutate({ name, wantsMail: Boolean(wantsMail) })}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Name" hint="Shown on your commits and reviews.">
          <Input name="name" defaultValue={profile.name} autoComplete="name" required />
        </Field>
        <Field label="Email" hint="Schemas name stewards and owners by it.">
          <Input value={profile.email} disabled />
        </Field>
      </div>
      <Checkbox
        name="wantsMail"
        label="Also send my notifications by mail"
        hint={mailHint}
        defaultChecked={profile.wantsMail}
      />
      <FormError error={update.error} />
      <Button type="submit" className="self-start" loading={update.isPending}>
        Save profile
      </Button>
    </Form>
  );
}

function PasswordForm({ email }: { email: string }): ReactNode {
  const client = useTRPCClient();
  // The change ends every session, this one too, so the page may refresh only after signing in.
  const change = useMutation({
    async mutationFn({ current, password }: Record<'current' | 'password', string>) {
      await client.account.changePassword.mutate({ current, next: password });
      await signIn(email, password, routes.account({ password: 'changed' }));
    },
  });
  const [outcome] = useUrlState('password');
  return (
    <Form<'current' | 'password'> onSubmit={(values) => change.mutate(values)}>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Current password">
          <Input name="current" type="password" autoComplete="current-password" required />
        </Field>
        <NewPasswordField label="New password" />
      </div>
      <FormError error={change.error} />
      {outcome && change.isIdle && <Banner tone="success">Your password is changed.</Banner>}
      <Button type="submit" className="self-start" loading={change.isPending}>
        Change password
      </Button>
    </Form>
  );
}

export function AccountPage(): ReactNode {
  const profile = useQuery(useTRPC().account.profile.queryOptions());
  return (
    <Page width="narrow">
      <PageHeader title="Account" />
      <Card>
        <QueryBoundary query={profile}>{(data) => <ProfileForm {...data} />}</QueryBoundary>
      </Card>
      <Tokens />
      {profile.data?.hasPassword && (
        <Section title="Password" description="Changing it signs you out everywhere else.">
          <Card>
            <PasswordForm email={profile.data.email} />
          </Card>
        </Section>
      )}
    </Page>
  );
}
