'use client';

import type { ReactNode } from 'react';
import { Banner, Code, CodeText } from '@/components/ui';
import { useStatus } from './session';

export function GraphBanner(): ReactNode {
  const problem = useStatus()?.graphProblem;
  if (!problem) return null;
  return (
    <Banner flush tone="warning">
      <details>
        <summary>
          <span className="font-medium">No FalkorDB is attached.</span> Authoring and review work.
          For data and publishing, set <Code>EOM_FALKORDB_URL</Code> and restart.
        </summary>
        <p className="mt-1">
          <CodeText>{problem}</CodeText>
        </p>
        <p className="mt-1">
          Start one with <Code>docker run -p 127.0.0.1:6379:6379 falkordb/falkordb</Code>, then the
          studio with <Code>EOM_FALKORDB_URL=redis://127.0.0.1:6379 npm start</Code>.
        </p>
      </details>
    </Banner>
  );
}
