import { mappingFaults, sourceOfMapping } from '@/core/loading';
import type { Mapping } from '@/core/loading';
import { findType } from '@/core/model';
import { readSchema } from '@/core/read';
import { printElement } from '@/core/yaml';
import { commitChanges, createBranch } from '@/server/branches';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { branchNameKey, snapshotOf } from '@/server/schemas';

export interface NewSource {
  name: string;
  description?: string;
  interval?: string;
  /** Created if there is none of this name. */
  branch: string;
  mapping: Mapping;
}

/** Commits a mapping beside the type that it loads. It takes effect once it is reviewed and merged. */
export async function saveSource(
  context: SpaceContext,
  input: NewSource,
): Promise<{ branch: string; path: string }> {
  const { studio, space } = context;
  const { name } = input;
  // What was reviewed is all that it loads, whatever columns later files bring.
  const options = { other_columns: 'ignore', ...input.mapping.options };
  const mapping = { ...input.mapping, options };
  const liveName = branchNameKey(input.branch.trim());
  const existing = await studio.db.branch.findFirst({ where: { spaceId: space.id, liveName } });
  const { model, files } = await snapshotOf(context, existing?.name);
  const [fault] = mappingFaults(model, mapping);
  if (fault) throw new StudioError('BAD_REQUEST', fault);

  const folder = findType(model, mapping.type)!.declaration.range.file.replace(/[^/]*$/, '');
  const file = {
    path: `${folder}${name}.source.yaml`,
    text: printElement(sourceOfMapping(mapping, input)),
  };
  if (model.schema.elements.source.has(name) || files.some(({ path }) => path === file.path)) {
    throw new StudioError(
      'CONFLICT',
      `There is a source \`${name}\` already. Choose another name.`,
    );
  }
  const error = readSchema([...files, file]).diagnostics.find(
    ({ severity, range }) => severity === 'error' && range.file === file.path,
  );
  if (error) throw new StudioError('BAD_REQUEST', error.message);

  const branch = existing ?? (await createBranch(context, input.branch));
  const message = `Add the source ${name}`;
  await commitChanges(context, {
    branch: branch.name,
    parent: branch.head,
    message,
    changes: [file],
  });
  return { branch: branch.name, path: file.path };
}
