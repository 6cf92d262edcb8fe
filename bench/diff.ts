/** `eom diff` on a large schema, policy included, beside GraphQL Inspector on its equivalent. */
import assert from 'node:assert/strict';
import path from 'node:path';
import { writeFiles } from '@/cli/files';
import type { BenchContext, Figure } from './benchmark';
import { asGraphql, asTypeql, asYaml, EDIT_COUNT, edited, largeSchema } from './large-schema';
import { EOM_BIN, measureProcesses } from './measure';

const TYPES = 5000;
const ROUNDS = 5;
const PEER = path.join(import.meta.dirname, 'graphql-inspector.js');

const LABELS = { typeql: 'one TypeQL file', yaml: '5,000 YAML files' };

export function run({ folder }: BenchContext): Figure[] {
  const sides = (print: typeof asYaml, types: number): string[] => {
    const before = largeSchema(types);
    return [before, edited(before)].map((schema, side) => {
      const target = path.join(folder, `${print.name}-${types}-${side}`);
      writeFiles(target, print(schema));
      return target;
    });
  };
  const eomDiff = [EOM_BIN, 'diff', '--json'];
  const costs = measureProcesses(
    {
      peer: [PEER, ...sides(asGraphql, TYPES)],
      typeql: [...eomDiff, ...sides(asTypeql, TYPES)],
      yaml: [...eomDiff, ...sides(asYaml, TYPES)],
      typeqlTenth: [...eomDiff, ...sides(asTypeql, TYPES / 10)],
      yamlTenth: [...eomDiff, ...sides(asYaml, TYPES / 10)],
    },
    ROUNDS,
  );
  // In TypeQL an added or removed property is an attribute as well as its ownership.
  for (const [name, { stdout }] of Object.entries(costs)) {
    const { length } = JSON.parse(stdout).edits;
    assert(length >= EDIT_COUNT && length <= 2 * EDIT_COUNT, `${name} found ${length} edits`);
  }

  const name = 'GraphQL Inspector';
  const languages = (['typeql', 'yaml'] as const).flatMap((language): Figure[] => {
    const { milliseconds, megabytes } = costs[language];
    const label = `eom diff, ${LABELS[language]}`;
    const time = { value: milliseconds, unit: 'ms' };
    const tenth = { name: 'a tenth of it', value: costs[`${language}Tenth`].milliseconds };
    return [
      { label, ...time, peer: { name, value: costs.peer.milliseconds }, target: { atMost: 1 } },
      { label: `${label}, scaling`, ...time, peer: tenth, target: { atMost: 12 } },
      { label: `${label}, memory`, value: megabytes, unit: 'MB', target: { atMost: 400 } },
    ];
  });
  return [...languages, { label: `${name}, memory`, value: costs.peer.megabytes, unit: 'MB' }];
}
