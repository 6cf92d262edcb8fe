import type { Schema, Settings, SourceFile } from '@/core/model';
import type { PolicySummary } from '@/core/policy';
import { isBinaryFile, isPolicyFile } from '@/core/repository';
import type { Studio } from '@/server/platform';
import { canCompileRules } from './compile-rules';

export interface PolicyDescription extends PolicySummary {
  conventions: NonNullable<NonNullable<Settings['naming']>['conventions']>;
  /** A compiled file has no text. */
  rules: { path: string; text?: string }[];
  canCompileRules: boolean;
}

/** The policy in force in a Space, given its main. */
export async function describePolicy(
  studio: Studio,
  { schema, files }: { schema: Schema; files: readonly SourceFile[] },
): Promise<PolicyDescription> {
  return {
    ...studio.policy.summary(schema.settings),
    conventions: schema.settings.naming?.conventions ?? {},
    rules: files
      .filter(({ path }) => isPolicyFile(path))
      .map(({ path, text }) => ({ path, text: isBinaryFile(path) ? undefined : text })),
    canCompileRules: await canCompileRules(),
  };
}
