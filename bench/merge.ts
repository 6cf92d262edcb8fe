/** A merge in a large Space whose files are already parsed, as on the server, beside reading it cold. */
import assert from 'node:assert/strict';
import { diffModels } from '@/core/diff';
import { mergeFiles } from '@/core/merge';
import { readSchema } from '@/core/read';
import { withChanges } from '@/core/repository';
import type { Figure } from './benchmark';
import { asTypeql, asYaml, edited, largeSchema } from './large-schema';
import { median, timed } from './measure';

const TYPES = 5000;
const ROUNDS = 3;

function withNotes(schema: ReturnType<typeof largeSchema>): typeof schema {
  return schema.map((type, index) => {
    const note = { ...type.properties[0]!, name: `${type.name}_note` };
    return index % 250 === 0 ? { ...type, properties: [note, ...type.properties] } : type;
  });
}

async function measure(label: string, print: typeof asYaml): Promise<Figure> {
  const schema = largeSchema(TYPES);
  const expected = readSchema(print(withNotes(edited(schema)))).model;
  const [merges, reads]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round += 1) {
    const cache = new WeakMap();
    const base = print(schema);
    const ours = withChanges(base, print(edited(schema)));
    const theirs = withChanges(base, print(withNotes(schema)));
    reads.push(await timed(() => readSchema(base, { cache })));
    let files = base;
    merges.push(await timed(() => ({ files } = mergeFiles({ base, ours, theirs }, { cache }))));
    assert.deepEqual(diffModels(expected, readSchema(files, { cache }).model).edits, []);
  }
  return {
    label,
    value: median(merges),
    unit: 'ms',
    peer: { name: 'reading it cold', value: median(reads) },
  };
}

export async function run(): Promise<Figure[]> {
  return [
    await measure('Merge, both sides changing 20 of 5,000 YAML files', asYaml),
    await measure('Merge, both sides changing one TypeQL file of 5,000 types', asTypeql),
  ];
}
