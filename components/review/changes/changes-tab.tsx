'use client';

import { Equal } from 'lucide-react';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import {
  Banner,
  Button,
  Card,
  countOf,
  EmptyState,
  ListFilter,
  Select,
  useListFilter,
  useUrlState,
} from '@/components/ui';
import type { Edit, ProposalProps } from '../types';
import { arrangeEdits } from './arrange';
import { EditList } from './edit-list';
import { RenameOffer } from './rename-offer';
import { useViewed } from './use-viewed';

const MOST_OFFERS = 5;

const FILTERS = {
  '': 'All edits',
  BREAKING: 'Breaking',
  NON_BREAKING: 'Non-breaking',
  ADDITIVE: 'Additive',
  unviewed: 'Not viewed',
  new: 'Changed since my review',
};

export function ChangesTab({ target, proposal }: ProposalProps): ReactNode {
  const { edits, sinceMyReview, renameSuggestions } = proposal;
  const { needle } = useListFilter();
  const [filter, setFilter] = useUrlState('show');
  const [viewed, toggleViewed] = useViewed(target);
  const added = useMemo(() => new Set(sinceMyReview?.added), [sinceMyReview]);
  const rows = useMemo(() => {
    const passes = (edit: Edit): boolean => {
      if (filter === 'unviewed') return !viewed.has(edit.fingerprint);
      return filter === 'new' ? added.has(edit.fingerprint) : !filter || filter === edit.class;
    };
    return arrangeEdits(
      edits.filter(
        (edit) => passes(edit) && `${edit.path} ${edit.summary}`.toLowerCase().includes(needle),
      ),
    );
  }, [edits, needle, filter, viewed, added]);

  if (edits.length === 0) {
    return (
      <Card flush>
        <EmptyState icon={Equal} title="The model stays the same">
          The Files tab shows what changed in the text.
        </EmptyState>
      </Card>
    );
  }
  const viewedCount = edits.filter(({ fingerprint }) => viewed.has(fingerprint)).length;
  const dropped = sinceMyReview?.dropped ?? 0;
  return (
    <div className="flex flex-col gap-3">
      {added.size + dropped > 0 && (
        <Banner
          tone="accent"
          action={
            added.size > 0 && (
              <Button size="sm" onClick={() => setFilter('new')}>
                Show only those
              </Button>
            )
          }
        >
          Changed since your review: {countOf(added.size, 'new edit')}, {dropped} dropped.
        </Banner>
      )}
      {renameSuggestions.slice(0, MOST_OFFERS).map((suggestion) => (
        <RenameOffer
          key={suggestion.path}
          target={target}
          proposal={proposal}
          suggestion={suggestion}
        />
      ))}
      <div className="flex flex-wrap items-center gap-2">
        <ListFilter label="Filter edits" className="w-full sm:w-56" />
        <Select
          aria-label="Show"
          className="w-40"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        >
          {Object.entries(FILTERS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
        <p className="ml-auto text-xs text-muted">
          {viewedCount.toLocaleString('en')} of {edits.length.toLocaleString('en')} viewed
        </p>
      </div>
      {rows.length > 0 ? (
        <EditList
          target={target}
          proposal={proposal}
          rows={rows}
          viewed={viewed}
          added={added}
          onToggleViewed={toggleViewed}
        />
      ) : (
        <Card flush>
          <EmptyState title="No edit matches">Clear the filter to see them all.</EmptyState>
        </Card>
      )}
    </div>
  );
}
