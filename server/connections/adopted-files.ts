import { declarationsOf, keyOf, rewriteSchema } from '@/core/edit';
import type { Declaration } from '@/core/edit';
import { findType } from '@/core/model';
import type { Model, Property, SourceFile } from '@/core/model';
import { readSchema } from '@/core/read';
import type { Adoption, Drift } from '@/server/stores';

export interface AdoptedFiles {
  files: SourceFile[];
  adopted: Drift[];
}

function isValid(files: SourceFile[]): boolean {
  return readSchema(files).diagnostics.every(({ severity }) => severity !== 'error');
}

function withFlag(property: Property, { set, to }: Adoption): Property {
  if (set === 'unique') return { ...property, unique: to };
  const max = property.cardinality ? property.cardinality.max : property.ordered ? null : 1;
  return { ...property, cardinality: { min: to ? 1 : 0, max } };
}

/** Whether the model says what the adoption asks for. A key stays unique whatever its flag says. */
function agrees(model: Model, { type, property, set, to }: Adoption): boolean {
  const found = findType(model, type)?.properties.get(property);
  return (set === 'unique' ? found?.unique : Boolean(found?.cardinality.min)) === to;
}

function adoptFlags(files: SourceFile[], drift: Drift[]): AdoptedFiles {
  const { schema, model } = readSchema(files);
  const wanted: Map<string, Declaration> = declarationsOf(schema);
  for (const adoption of drift.flatMap((one) => one.adoption ?? [])) {
    const type = findType(model, adoption.type);
    const owner = type && wanted.get(keyOf(type));
    if (owner?.kind !== 'objectType' && owner?.kind !== 'linkType') continue;
    const properties = owner.properties.map((property) =>
      property.name === adoption.property &&
      !property.key &&
      !owner.primaryKey.some(({ name }) => name === property.name)
        ? withFlag(property, adoption)
        : property,
    );
    wanted.set(keyOf(owner), { ...owner, properties });
  }
  const rewritten = rewriteSchema(files, wanted);
  const adopted = drift.filter(
    ({ adoption }) => adoption && agrees(rewritten.result.model, adoption),
  );
  return isValid(rewritten.files) ? { files: rewritten.files, adopted } : { files, adopted: [] };
}

/** The schema's files, changed to agree with a store as far as they can. New TypeQL goes to `path`. */
export function adoptedFiles(given: SourceFile[], drift: Drift[], path: string): AdoptedFiles {
  const { files, adopted } = adoptFlags(given, drift);
  const additions = drift.filter(({ definition }) => definition);
  const text = ['define', '', ...additions.map(({ definition }) => definition), ''].join('\n');
  const extended = [...files, { path, text }];
  if (additions.length === 0 || !isValid(extended)) return { files, adopted };
  return { files: extended, adopted: [...adopted, ...additions] };
}
