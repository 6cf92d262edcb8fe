import { useQuery } from '@tanstack/react-query';
import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Banner, Code, Select, useUrlState } from '@/components/ui';
import { MAIN } from '@/core/repository';
import { useSource } from './source';

export function BranchSelect(): ReactNode {
  const { space } = useSource();
  const [branch, setBranch] = useUrlState('branch', MAIN);
  const { data: branches = [] } = useQuery(useTRPC().branches.list.queryOptions({ space }));
  const names = new Set([MAIN, ...branches.map(({ name }) => name), branch]);
  return (
    <Select
      aria-label="Data of"
      className="max-w-64"
      value={branch}
      onChange={({ target }) => setBranch(target.value)}
    >
      {[...names].map((name) => (
        <option key={name} value={name}>
          {name === MAIN ? 'Published data' : `Sandbox of ${name}`}
        </option>
      ))}
    </Select>
  );
}

export function SandboxNotice(): ReactNode {
  const { branch = MAIN } = useSource();
  if (branch === MAIN) return null;
  return (
    <Banner icon={FlaskConical}>
      This is the sandbox of <Code>{branch}</Code>: a copy of the data under the branch’s newest
      schema without errors.
    </Banner>
  );
}
