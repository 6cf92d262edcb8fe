import { expect, it } from 'vitest';
import { eom, tempFolder } from '@/testing/cli';

const schema = (property: string) =>
  tempFolder({
    'a, b.yaml': `object_type: customer\nproperties:\n  ${property}\n`,
    'billing.yaml': 'consumer: billing\nowner: bo@example.com\nuses: [customer]\n',
  });
const OLD = schema('email: string');
const REQUIRED = schema('email: { type: string, required: true }');

it('gives the class and the edits as JSON, and fails only when asked to', async () => {
  const { exitCode, json } = await eom(['diff', OLD, REQUIRED, '--json']);
  expect([exitCode, json.class]).toEqual([0, 'BREAKING']);
  expect(json.edits).toMatchObject([
    {
      kind: 'cardinality_changed',
      path: 'customer.email',
      breaks: ['data', 'writers'],
      summary: '`customer.email` becomes required.',
      dependents: [{ name: 'billing', owner: 'bo@example.com' }],
    },
  ]);
  expect((await eom(['diff', OLD, OLD, '--fail-on', 'additive'])).exitCode).toBe(0);
  expect((await eom(['diff', OLD, OLD, '--fail-on', 'bad'])).exitCode).toBe(2);
});

it('compares the gates only where both sides state them', async () => {
  const tiered = (tier?: string) =>
    tempFolder({ 'a.yaml': 'object_type: a', ...(tier && { 'eom.yaml': `tier: ${tier}` }) });
  const classOf = async (...paths: string[]) =>
    (await eom(['diff', ...paths, '--json'])).json.class;
  expect(await classOf(tiered(), tiered('experimental'))).toBe('NONE');
  expect(await classOf(tiered('core'), tiered('experimental'))).toBe('NON_BREAKING');
});

it('annotates the line for GitHub', async () => {
  const { exitCode, stdout } = await eom([
    'diff',
    OLD,
    REQUIRED,
    '--format=github',
    '--fail-on=breaking',
  ]);
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(
    /^::error file=.*\/a%2C b\.yaml,line=3,col=3,title=BREAKING customer\.email::.*%0A/,
  );
});

it('asks in Markdown whether it is a rename', async () => {
  const { stdout } = await eom(['diff', OLD, schema('mail: string'), '--format', 'markdown']);
  expect(stdout).toContain('### Breaking (1)\n\n- `customer.email` is removed.');
  expect(stdout).toContain('Add `renamed_from: email`');
});

it('refuses a rename of what was never there', async () => {
  const wrong = schema('mail: { type: string, renamed_from: post }');
  const { exitCode, json } = await eom(['diff', OLD, wrong, '--json']);
  expect([exitCode, json.diagnostics]).toMatchObject([1, [{ code: 'rename-unknown', line: 3 }]]);
});
