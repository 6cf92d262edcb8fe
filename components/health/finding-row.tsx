import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { EditOnBranchButton } from '@/components/editor/edit-on-branch-button';
import { routes } from '@/components/routes';
import { Badge, Button, CodeText } from '@/components/ui';
import { DIMENSIONS } from '@/core/health/dimensions';
import { DismissDuplicateButton } from './dismiss-button';
import type { Finding } from './types';

interface FindingProps {
  space: string;
  finding: Finding;
  canEdit: boolean;
}

function branchNameFor({ id }: Finding): string {
  const words = id.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return ['fix', ...words.slice(0, 6)].join('-');
}

/** What no edit of the schema can mend leads to the page where it can be seen to. */
function Remedy({ space, finding, canEdit }: FindingProps): ReactNode {
  const { criterion, file, line, duplicate } = finding;
  if (!file || !line) {
    const isLoad = criterion === 'load';
    return (
      <Button size="sm" href={isLoad ? routes.load(space) : routes.releases(space)}>
        {isLoad ? 'Load' : 'See releases'}
      </Button>
    );
  }
  if (!canEdit) return null;
  return (
    <>
      {duplicate && <DismissDuplicateButton space={space} paths={duplicate} />}
      <EditOnBranchButton
        space={space}
        at={{ file, line }}
        size="sm"
        variant="secondary"
        label="Fix"
        suggestedName={branchNameFor(finding)}
      />
    </>
  );
}

export function FindingRow(props: FindingProps): ReactNode {
  const { points, message, dimension, file, line, isSerious } = props.finding;
  return (
    <li className="flex flex-wrap items-start gap-x-3 gap-y-2 px-4 py-2.5">
      <span className="w-12 shrink-0 text-right font-medium text-success tabular-nums">
        {points < 0.01 ? '<0.01' : `+${points.toFixed(points < 0.1 ? 2 : 1)}`}
        <span className="sr-only"> points</span>
      </span>
      <div className="min-w-0 flex-1 basis-56 space-y-0.5 wrap-anywhere">
        <p>
          <CodeText>{message}</CodeText>
        </p>
        <p className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
          {isSerious && (
            <Badge tone="danger" icon={TriangleAlert}>
              Serious
            </Badge>
          )}
          {DIMENSIONS.find(({ name }) => name === dimension)?.label}
          {file && <span className="font-mono">{`${file}:${line}`}</span>}
        </p>
      </div>
      <div className="flex gap-2">
        <Remedy {...props} />
      </div>
    </li>
  );
}
