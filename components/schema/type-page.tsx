'use client';

import { useQuery } from '@tanstack/react-query';
import { FileCode, List, Network, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { errorCodeOf, useTRPC } from '@/components/api';
import { EditOnBranchButton } from '@/components/editor/edit-on-branch-button';
import { RecordCount } from '@/components/explore/record-count';
import { routes } from '@/components/routes';
import { useCan } from '@/components/shell';
import { Badge, Button, CodeBlock, CodeText, EmptyState, messageOf, Page } from '@/components/ui';
import { PageHeader, QueryBoundary, Section, useRouteParam, useUrlState } from '@/components/ui';
import { ELEMENT_KINDS, KIND_LABELS } from '@/core/model';
import { MAIN } from '@/core/repository';
import { TypeFacts } from './type-facts';
import { TypeHistory } from './type-history';
import { Links, Properties, Roles, Users } from './type-sections';
import type { Details } from './type-sections';

export function TypePage(): ReactNode {
  const [space, name] = [useRouteParam('space'), useRouteParam('type')];
  const [wantedKind] = useUrlState('kind');
  const kind = ELEMENT_KINDS.find((known) => known === wantedKind);
  const query = useQuery(useTRPC().schema.element.queryOptions({ space, name, kind }));
  const catalogue = (
    <Button icon={List} href={routes.space(space, { tab: 'catalogue' })}>
      Open the catalogue
    </Button>
  );
  return (
    <Page>
      {errorCodeOf(query.error) === 'NOT_FOUND' ? (
        <EmptyState icon={SearchX} title="Not found" action={catalogue}>
          <CodeText>{messageOf(query.error)}</CodeText>
        </EmptyState>
      ) : (
        <QueryBoundary query={query}>
          {(element) => <Element space={space} element={element} />}
        </QueryBoundary>
      )}
    </Page>
  );
}

function Element({ space, element }: { space: string; element: Details }): ReactNode {
  const { name, kind, metadata, source } = element;
  const canEdit = useCan(space)('branch.write');
  const at = { file: source.file, line: source.line };
  const isDrawn = element.properties !== undefined;
  return (
    <>
      <PageHeader
        title={<span className="font-mono">{name}</span>}
        description={metadata.description ?? 'No description yet.'}
        badges={
          <>
            <Badge tone="accent">{KIND_LABELS[kind]}</Badge>
            {element.abstract && <Badge>abstract</Badge>}
            {metadata.deprecated && <Badge tone="warning">deprecated</Badge>}
          </>
        }
        actions={
          <>
            {isDrawn && <RecordCount space={space} type={name} />}
            {isDrawn && (
              <Button icon={Network} href={routes.space(space, { focus: name, type: name })}>
                Show in graph
              </Button>
            )}
            <Button icon={FileCode} href={routes.edit(space, MAIN, at)}>
              Source
            </Button>
            {canEdit && <EditOnBranchButton space={space} at={at} />}
          </>
        }
      />
      <div className="grid items-start gap-8 lg:grid-cols-[minmax(0,1fr)_15rem]">
        <div className="flex min-w-0 flex-col gap-7">
          <Roles element={element} />
          <Properties element={element} />
          <Links element={element} />
          {!isDrawn && (
            <Section title="Definition">
              <CodeBlock>{source.text}</CodeBlock>
            </Section>
          )}
          <Users element={element} />
          <TypeHistory space={space} name={name} />
        </div>
        <TypeFacts element={element} />
      </div>
    </>
  );
}
