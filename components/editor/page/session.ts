import { createContext, use, useSyncExternalStore } from 'react';
import type { LanguageClient } from '../language/client';
import type { Workspace, WorkspaceState } from '../workspace/workspace';

/** What every part of the editor page works with. */
export interface Session {
  space: string;
  branch: string;
  readOnly: boolean;
  workspace: Workspace;
  language: LanguageClient;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return use(SessionContext)!;
}

export function useWorkspaceState(): WorkspaceState {
  const { workspace } = useSession();
  return useSyncExternalStore(workspace.subscribe, workspace.state);
}
