'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { PublicationBadges } from '@/components/releases/publication';

/** How far a merged proposal's release has come in each store. */
export function PublishState({ space, version }: { space: string; version: string }): ReactNode {
  const { data } = useQuery(useTRPC().releases.status.queryOptions({ space }));
  const release = data?.releases.find((candidate) => candidate.version === version);
  return release && <PublicationBadges stores={release.stores} />;
}
