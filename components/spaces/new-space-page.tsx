'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC, useTRPCClient } from '@/components/api';
import { routes } from '@/components/routes';
import { useStatus } from '@/components/shell';
import { StoreSource } from '@/components/stores/store-source';
import {
  Button,
  Checkbox,
  Field,
  Form,
  FormError,
  Input,
  Page,
  PageHeader,
  useUrlState,
} from '@/components/ui';
import type { SourceFile, Tier } from '@/core/model';
import { ChoiceGroup } from './choice-group';
import { SchemaUpload } from './schema-upload';

const SOURCES = {
  files: { label: 'Files or a folder', hint: 'YAML, TypeQL, Graql or a grai.build project.' },
  empty: { label: 'Nothing', hint: 'Write the schema in the editor.' },
  sample: { label: 'The sample', hint: 'A made-up retail ontology, with proposals to review.' },
};

/** Only the installation's admins may have the server reach out to a host. */
const ADMIN_SOURCES = {
  ...SOURCES,
  store: { label: 'A live database', hint: 'The schema of a Neo4j, TypeDB or FalkorDB database.' },
};

const TIERS: Record<Tier, { label: string; hint: string }> = {
  experimental: {
    label: 'Experimental',
    hint: 'Nobody: authors merge their own changes. Suits working alone.',
  },
  domain: {
    label: 'Domain',
    hint: 'A steward. For a breaking change, also an architect and the owners of what it breaks.',
  },
  core: { label: 'Core', hint: 'As for Domain, with one more architect for every change.' },
};

export function NewSpacePage(): ReactNode {
  const router = useRouter();
  const { spaces } = useTRPCClient();
  const isAlone = useQuery(useTRPC().spaces.isAlone.queryOptions()).data;
  const [source, setSource] = useUrlState('from', 'files');
  const [files, setFiles] = useState<SourceFile[]>([]);
  const [chosenTier, setTier] = useState<Tier>();
  const [isShared, setShared] = useState(false);

  const sources = useStatus()?.user.isAdmin ? ADMIN_SOURCES : SOURCES;
  const needsFiles = source === 'files' || source === 'store';
  const uploaded = needsFiles ? files : [];
  const bringsSettings = uploaded.some(({ path }) => /^eom\.ya?ml$/i.test(path));
  const tier = chosenTier ?? (isAlone ? 'experimental' : 'domain');
  const create = useMutation({
    mutationFn(values: { name: string; description: string }) {
      const facts = {
        name: values.name,
        description: values.description,
        visibility: isShared ? 'members' : 'private',
      } as const;
      if (source === 'sample') return spaces.createSample.mutate(facts);
      return spaces.create.mutate({
        ...facts,
        files: uploaded,
        tier: bringsSettings ? undefined : tier,
      });
    },
    onSuccess: ({ name, isSample }) =>
      router.push(isSample ? routes.proposals(name) : routes.space(name)),
  });

  return (
    <Page width="narrow">
      <PageHeader
        title="New Space"
        description="A Space holds one schema, with its reviews, versions and data. You become its admin."
      />
      <Form<'name' | 'description'>
        className="flex flex-col gap-5"
        onSubmit={(values) => create.mutate(values)}
      >
        <div className="grid gap-4 sm:grid-cols-[16rem_1fr]">
          <Field label="Name">
            <Input name="name" required autoFocus maxLength={60} />
          </Field>
          <Field label="Description">
            <Input name="description" maxLength={1000} />
          </Field>
        </div>
        <ChoiceGroup
          legend="Start from"
          choices={sources}
          value={source}
          onChange={(chosen) => {
            setFiles([]);
            setSource(chosen);
          }}
        />
        {source === 'files' && <SchemaUpload files={files} onChange={setFiles} />}
        {source === 'store' && <StoreSource onChange={setFiles} />}
        {source !== 'sample' && !bringsSettings && (
          <ChoiceGroup
            legend="Who must approve a change"
            choices={TIERS}
            value={tier}
            onChange={setTier}
          />
        )}
        <Checkbox
          label="Visible to everyone in this studio"
          hint="Otherwise only to the members that you add."
          checked={isShared}
          onChange={(event) => setShared(event.target.checked)}
        />
        <FormError error={create.error} />
        <Button
          type="submit"
          variant="primary"
          className="self-start"
          disabled={needsFiles && files.length === 0}
          loading={create.isPending || create.isSuccess}
        >
          Create Space
        </Button>
        {source === 'sample' && create.isPending && (
          <p role="status" className="-mt-2 text-muted">
            Publishing the schema, loading its records and opening its proposals…
          </p>
        )}
      </Form>
    </Page>
  );
}
