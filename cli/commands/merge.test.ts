import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { eom, tempFolder } from '@/testing/cli';

const bounded = (min, max) =>
  `object_type: a\nproperties:\n  n: { type: integer, min: ${min}, max: ${max} }\n`;
const merge = (folder, names, ...more) =>
  eom(['merge', ...names.map((name) => `${folder}/${name}`), '--json', ...more]);

describe('eom merge', () => {
  it('takes three files for versions of one', async () => {
    const folder = tempFolder({
      'b.yaml': bounded(0, 9),
      'o.yaml': bounded(1, 9),
      't.yaml': `${bounded(0, 8)}---\nobject_type: z\n`,
    });
    const { exitCode, json } = await merge(
      folder,
      ['b.yaml', 'o.yaml', 't.yaml'],
      '--out',
      `${folder}/out`,
    );
    expect([exitCode, json.conflicts, json.files]).toEqual([0, [], ['o.yaml']]);
    expect(readFileSync(`${folder}/out/o.yaml`, 'utf8')).toBe(
      `${bounded(1, 8)}---\nobject_type: z\n`,
    );
  });

  it('writes nothing on a conflict, unless told whose side to take', async () => {
    const folder = tempFolder({
      'b/a.yaml': bounded(0, 9),
      'o/a.yaml': bounded(1, 9),
      't/a.yaml': bounded(2, 9),
    });
    const out = `${folder}/out`;
    const { exitCode, json } = await merge(folder, ['b', 'o', 't'], '--out', out);
    expect([exitCode, json.conflicts[0].path, existsSync(out)]).toEqual([1, 'a.n', false]);
    await merge(folder, ['b', 'o', 't'], '--out', out, '--take', 'theirs');
    expect(readFileSync(`${out}/a.yaml`, 'utf8')).toBe(bounded(2, 9));
  });

  it('merges in place, and removes no file but those that the merge does', async () => {
    const [a, gone] = [bounded(0, 9), 'object_type: gone\n'];
    const folder = tempFolder({
      'b/a.yaml': a,
      'b/g.yaml': gone,
      'o/a.yaml': bounded(1, 9),
      'o/g.yaml': gone,
      't/a.yaml': a,
      'x/own.yaml': a,
    });
    expect((await merge(folder, ['b', 'o', 't'], '--out', `${folder}/x`)).exitCode).toBe(2);
    await merge(folder, ['b', 'o', 't'], '--out', `${folder}/o`);
    expect([readdirSync(`${folder}/x`), readdirSync(`${folder}/o`)]).toEqual([
      ['own.yaml'],
      ['a.yaml'],
    ]);
  });
});
