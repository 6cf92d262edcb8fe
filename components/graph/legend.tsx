import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { ClassBadge, IconButton, Popover } from '@/components/ui';
import type { Card, EdgeKind } from '@/core/graph';
import { CardShape } from './card-shape';
import { EdgeShapes } from './edge-shapes';
import { FONT } from './looks';

const CARDS: [Pick<Card, 'kind' | 'abstract' | 'deprecated'>, string][] = [
  [{ kind: 'objectType' }, 'Object type'],
  [{ kind: 'objectType', abstract: true }, 'Abstract'],
  [{ kind: 'objectType', deprecated: true }, 'Deprecated'],
  [{ kind: 'linkType' }, 'Link type with roles'],
  [{ kind: 'interface' }, 'Interface'],
  [{ kind: 'group' }, 'Group: select it to open it'],
];
const EDGES: [EdgeKind, string][] = [
  ['extends', 'Extends'],
  ['implements', 'Implements'],
  ['link', 'Binary link, with its cardinality'],
  ['role', 'Role, to its player'],
  ['summary', 'Ties between groups'],
];
const SAMPLE_PATH = new Map([['', { line: 'M0 17H88', label: { x: 44, y: 17 } }]]);

function Entry({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <li className="flex items-center gap-3">
      <svg aria-hidden width={72} height={28} viewBox="-1 -1 96 40" fontFamily={FONT}>
        {children}
      </svg>
      {label}
    </li>
  );
}

export function Legend({ showsChanges }: { showsChanges: boolean }): ReactNode {
  return (
    <Popover
      label="Legend"
      className="p-3 text-xs"
      trigger={<IconButton icon={Info} label="Legend" />}
    >
      <ul className="space-y-0.5">
        {CARDS.map(([look, label]) => (
          <Entry key={label} label={label}>
            <CardShape
              card={{ id: '', name: 'name', file: '', rows: [], ...look }}
              width={88}
              height={34}
            />
          </Entry>
        ))}
        {EDGES.map(([kind, label]) => (
          <Entry key={kind} label={label}>
            <EdgeShapes
              edges={[{ id: '', kind, source: '', target: '', owner: '' }]}
              paths={SAMPLE_PATH}
            />
          </Entry>
        ))}
      </ul>
      {showsChanges && (
        <div className="mt-2 space-y-2 border-t pt-3">
          <p className="flex gap-1.5">
            <ClassBadge value="ADDITIVE" />
            <ClassBadge value="NON_BREAKING" />
            <ClassBadge value="BREAKING" />
          </p>
          <p className="text-muted">+ added, ~ changed, − removed</p>
        </div>
      )}
    </Popover>
  );
}
