'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import {
  Banner,
  Card,
  CodeText,
  QueryBoundary,
  Section,
  Spinner,
  useUrlState,
} from '@/components/ui';
import { withRules } from './choices';
import { LoadActions } from './load-actions';
import { MappingTable } from './mapping-table';
import { OptionField, ReadingOptions } from './reading-options';
import { PlayerTable } from './player-table';
import { RowsPreview } from './rows-preview';
import { TargetFields } from './target-fields';
import type { Choices } from './types';

export function LoadSetup({ space, upload }: { space: string; upload: string }): ReactNode {
  const [choices, setChoices] = useState<Choices>({});
  const [, setGroup] = useUrlState('load');
  const query = useQuery(
    useTRPC().loads.preview.queryOptions(
      { space, upload, ...choices },
      { staleTime: 'static', placeholderData: keepPreviousData },
    ),
  );
  function choose(next: Choices): void {
    setChoices(next);
    // A dry run says nothing of other choices.
    setGroup('');
  }
  return (
    <QueryBoundary query={query}>
      {(preview) => {
        const { fileName, mapping, problems } = preview;
        const fields = { choices, preview, onChange: choose };
        return (
          <>
            <Card
              title={<span className="truncate">{fileName}</span>}
              actions={query.isFetching && <Spinner label="Reading" />}
            >
              <div className="space-y-4">
                <TargetFields space={space} {...fields} />
                <ReadingOptions {...fields} />
              </div>
            </Card>
            {preview.rows.length > 0 && <RowsPreview preview={preview} />}
            {mapping?.type && (
              <Section
                title="Columns"
                description="Matched by name. A column that fills nothing is left out."
              >
                <PlayerTable
                  preview={preview}
                  players={mapping.players}
                  onChange={(players) => choose(withRules(choices, mapping, { players }))}
                />
                <MappingTable
                  preview={preview}
                  rules={mapping.columns}
                  onChange={(columns) => choose(withRules(choices, mapping, { columns }))}
                />
              </Section>
            )}
            {problems.map(({ message, option }) => (
              <Banner
                key={message}
                tone="warning"
                action={option && <OptionField name={option} {...fields} />}
              >
                <CodeText>{message}</CodeText>
              </Banner>
            ))}
            <LoadActions
              space={space}
              upload={upload}
              choices={choices}
              mapping={problems.length === 0 && !query.isPlaceholderData ? mapping : undefined}
            />
          </>
        );
      }}
    </QueryBoundary>
  );
}
