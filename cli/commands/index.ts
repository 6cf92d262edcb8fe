import type { Command } from 'commander';

export interface CommandModule {
  register(program: Command): void;
}

/** Each is loaded only when it is named, so that `eom check` pays for nothing else. */
export const COMMANDS: Record<string, () => Promise<CommandModule>> = {
  // Without a server
  check: () => import('./check'),
  convert: () => import('./convert'),
  diff: () => import('./diff'),
  compile: () => import('./compile'),
  merge: () => import('./merge'),
  draft: () => import('./draft'),
  sdk: () => import('./sdk'),
  // With a server
  serve: () => import('./serve'),
  backup: () => import('./backup'),
  restore: () => import('./restore'),
  user: () => import('./user'),
  member: () => import('./member'),
  store: () => import('./store'),
  space: () => import('./space'),
  branch: () => import('./branch'),
  pull: () => import('./pull'),
  push: () => import('./push'),
  pr: () => import('./pr'),
  status: () => import('./status'),
  publish: () => import('./publish'),
  drift: () => import('./drift'),
  rollback: () => import('./rollback'),
  purge: () => import('./purge'),
  health: () => import('./health'),
  duplicates: () => import('./duplicates'),
  action: () => import('./action'),
  load: () => import('./load'),
  objects: () => import('./objects'),
  export: () => import('./export'),
  import: () => import('./import'),
  search: () => import('./search'),
};
