'use client';

import { useState } from 'react';
import type { ReactNode } from 'react';
import { Card, useShortcut, useUrlState, WindowVirtualList } from '@/components/ui';
import { useThreads } from '../threads/use-threads';
import type { Edit, ProposalProps, Violation } from '../types';
import type { EditRow } from './arrange';
import { EditHeading } from './edit-heading';
import { EditItem } from './edit-item';

interface EditListProps extends ProposalProps {
  rows: EditRow[];
  viewed: Set<string>;
  added: Set<string>;
  onToggleViewed(fingerprint: string): void;
}

function isCausedBy({ fingerprint, path }: Violation, edit: Edit): boolean {
  return fingerprint ? fingerprint === edit.fingerprint : path === edit.path;
}

export function EditList(props: EditListProps): ReactNode {
  const { target, proposal, rows, viewed, added, onToggleViewed } = props;
  const threads = useThreads(target);
  const [linked, setLinked] = useUrlState('edit');
  const [expanded, setExpanded] = useState(() => new Set([linked]));
  const [active, setActive] = useState(linked);
  const activeIndex = rows.findIndex(({ edit }) => edit.fingerprint === active);

  function toggle(fingerprint: string): void {
    const next = new Set(expanded);
    if (!next.delete(fingerprint)) next.add(fingerprint);
    setExpanded(next);
    setActive(fingerprint);
    setLinked(next.has(fingerprint) ? fingerprint : '');
  }
  const step = (by: number): void => setActive(rows[activeIndex + by]?.edit.fingerprint ?? active);
  useShortcut('j', 'Next edit', () => step(1));
  useShortcut('k', 'Previous edit', () => step(-1));
  useShortcut('o', 'Open or close the edit', () => active && toggle(active));
  useShortcut('v', 'Mark the edit as viewed', () => active && onToggleViewed(active));

  return (
    <Card flush className="*:-mb-px">
      <WindowVirtualList
        label="Edits"
        items={rows}
        itemKey={({ edit }) => edit.fingerprint}
        estimateSize={56}
        activeIndex={activeIndex < 0 ? undefined : activeIndex}
      >
        {({ edit, heading }) => {
          const { fingerprint } = edit;
          return (
            <>
              <EditHeading heading={heading} />
              <EditItem
                target={target}
                edit={edit}
                violations={proposal.violations.filter((violation) => isCausedBy(violation, edit))}
                threads={threads.filter(
                  ({ place }) =>
                    place && 'fingerprint' in place && place.fingerprint === fingerprint,
                )}
                isNew={added.has(fingerprint)}
                isViewed={viewed.has(fingerprint)}
                isExpanded={expanded.has(fingerprint)}
                isActive={fingerprint === active}
                onToggle={() => toggle(fingerprint)}
                onToggleViewed={() => onToggleViewed(fingerprint)}
              />
            </>
          );
        }}
      </WindowVirtualList>
    </Card>
  );
}
