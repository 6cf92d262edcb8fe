'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { useCan } from '@/components/shell';
import {
  Button,
  Card,
  Field,
  Form,
  FormError,
  PageHeader,
  QueryBoundary,
  Radio,
  Textarea,
  toast,
  useRouteParam,
} from '@/components/ui';
import { DangerZone } from './danger-zone';
import { MirrorSection } from './mirror-section';

type Space = ApiOutputs['spaces']['get'];

const VISIBILITIES = [
  {
    value: 'private',
    label: 'Private',
    hint: 'Only its members and the installation’s admins see it.',
  },
  { value: 'members', label: 'Visible to all', hint: 'Everyone with an account is a viewer.' },
];

function GeneralForm({ space, canManage }: { space: Space; canManage: boolean }): ReactNode {
  const update = useMutation(
    useTRPC().spaces.update.mutationOptions({ onSuccess: () => toast.success('Settings saved') }),
  );
  return (
    <Form<'description' | 'visibility'>
      onSubmit={({ description, visibility }) =>
        update.mutate({
          space: space.name,
          description,
          visibility: visibility as Space['visibility'],
        })
      }
    >
      <Field label="Description">
        <Textarea name="description" defaultValue={space.description} disabled={!canManage} />
      </Field>
      <fieldset className="space-y-2" disabled={!canManage}>
        <legend className="font-medium">Visibility</legend>
        {VISIBILITIES.map((choice) => (
          <Radio
            key={choice.value}
            name="visibility"
            defaultChecked={choice.value === space.visibility}
            {...choice}
          />
        ))}
      </fieldset>
      <FormError error={update.error} />
      {canManage ? (
        <Button type="submit" variant="primary" className="self-start" loading={update.isPending}>
          Save
        </Button>
      ) : (
        <p className="text-muted">Only an admin of this Space can change these.</p>
      )}
    </Form>
  );
}

export function GeneralPage(): ReactNode {
  const name = useRouteParam('space');
  const query = useQuery(useTRPC().spaces.get.queryOptions({ space: name }));
  const canManage = useCan(name)('space.manage');
  return (
    <>
      <PageHeader title="General" />
      <QueryBoundary query={query}>
        {(space) => (
          <>
            <Card>
              <GeneralForm space={space} canManage={canManage} />
            </Card>
            {canManage && <MirrorSection space={space.name} />}
            {canManage && <DangerZone space={space.name} archived={space.archived} />}
          </>
        )}
      </QueryBoundary>
    </>
  );
}
