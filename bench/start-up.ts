/** What `eom check` on a small file costs beside a Node process that does nothing. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { BenchContext, Figure } from './benchmark';
import { EOM_BIN, measureProcesses } from './measure';

const SCHEMAS = {
  yaml: `object_type: customer
primary_key: email
properties:
  email: { type: string, pattern: "^[^@]+@[^@]+$" }
  age: { type: integer, min: 0 }
`,
  tql: `define
attribute email, value string @regex("^[^@]+@[^@]+$");
attribute age, value integer @range(0..);
entity customer, owns email @key, owns age;
`,
};

export function run({ folder }: BenchContext): Figure[] {
  return Object.entries(SCHEMAS).map(([extension, text]) => {
    const file = path.join(folder, `small.${extension}`);
    writeFileSync(file, text);
    const { check, bare } = measureProcesses(
      { check: [EOM_BIN, 'check', file, '--json'], bare: ['-e', '0'] },
      15,
    );
    assert.equal(JSON.parse(check.stdout).counts.objectTypes, 1);
    return {
      label: `eom check, a small .${extension} file`,
      value: check.milliseconds,
      unit: 'ms',
      peer: { name: 'node -e 0', value: bare.milliseconds },
      target: { atMost: 4 },
    };
  });
}
