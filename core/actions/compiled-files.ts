import type { Model } from '@/core/model';
import { changesBetween } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import { templateOf } from './cypher/template';

function compiledFiles(model: Model | undefined): { path: string; text: string }[] {
  if (!model) return [];
  return [...model.schema.elements.actionType.values()].map((action) => ({
    path: `compiled/actions/${action.name}.cypher`,
    text: `${templateOf(model, action).cypher}\n`,
  }));
}

/** What a release changes under `compiled/`. A change to a type can change a template too. */
export function compiledChanges(before: Model | undefined, after: Model): FileChange[] {
  return changesBetween(compiledFiles(before), compiledFiles(after));
}
