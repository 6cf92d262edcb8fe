import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { diffModels } from '@/core/diff';
import { changesBetween } from '@/core/repository';
import { tempFolder } from '@/testing/cli';
import { policy } from '@/testing/policy';
import { filesOf, modelOf } from '@/testing/schema';
import { compileRules } from './compile-rules';
import { checkSpaceRules } from './space-rules';

/** The one that `npm run policy:check` uses. */
const built = existsSync('.cache') && readdirSync('.cache').find((name) => name.startsWith('opa-'));
const opa = process.env.EOM_OPA ?? (built && path.resolve('.cache', built, 'opa'));

const RULES = 'policies/own.rego';
const rule = (body: string) => ({ [RULES]: `package space\n\n${body}\n` });
const NEEDS_STEWARD = rule(`deny contains {"rule": "steward", "message": edit.path} if {
  some edit in input.edits
  not edit.after.metadata.steward
}`);
const NEW_TYPE = { 'a.yaml': 'object_type: größe' };

function check(before: object, changes: object, timeLimit?: number) {
  const [main, proposed] = [filesOf(before), filesOf({ ...before, ...changes })];
  const classification = policy.classify(diffModels(modelOf(main), modelOf(proposed)).edits);
  const changedFiles = changesBetween(main, proposed).map((change) => change.path);
  return checkSpaceRules({ main, proposed, changedFiles, classification }, timeLimit);
}

const faultOf = async (result) => {
  const { status, refusals } = await result;
  expect([status, refusals[0]?.rule]).toEqual(['failed', 'policy.error']);
  return refusals[0].message;
};

afterEach(() => vi.unstubAllEnvs());

describe('without opa', () => {
  beforeEach(() => void vi.stubEnv('PATH', tempFolder()));

  it('is skipped where there are no rules', async () => {
    expect((await check({}, NEW_TYPE)).status).toBe('skipped');
  });

  it('refuses rules that are not compiled', async () => {
    expect(await faultOf(check({}, NEEDS_STEWARD))).toContain('no `opa`');
  });

  it('denies when the wasm on main is broken', async () => {
    expect(await faultOf(check({ 'policies/policy.wasm': 'AAAA' }, NEW_TYPE))).toContain('Repair');
  });
});

describe.skipIf(!opa)('with opa', () => {
  beforeEach(() => void vi.stubEnv('PATH', path.dirname(opa)));

  it("judges by main's rules, also when the proposal replaces them", async () => {
    const refusals = [{ rule: 'space.steward', message: 'größe' }];
    expect(await check(NEEDS_STEWARD, NEW_TYPE)).toMatchObject({ status: 'failed', refusals });
    expect(await check(NEEDS_STEWARD, { ...NEW_TYPE, ...rule('deny := set()') })).toMatchObject({
      refusals,
    });
    const stewarded = { 'a.yaml': 'object_type: a\nsteward: a@example.com' };
    expect((await check(NEEDS_STEWARD, stewarded)).status).toBe('passed');
  });

  it('names the line of a rule that does not compile, and lets it be repaired', async () => {
    const broken = rule('deny contains if {');
    expect(await faultOf(check({}, broken))).toContain(`${RULES}:3`);
    await faultOf(check(broken, NEW_TYPE));
    expect((await check(broken, NEEDS_STEWARD)).status).toBe('passed');
  });

  it('offers no network, and no built-in that the runtime lacks', async () => {
    const calling = (call) => check({}, rule(`deny contains "x" if { input.never; ${call} }`));
    expect(await faultOf(calling('http.send(input.request)'))).toContain(
      'undefined function http.send',
    );
    expect(await faultOf(calling('semver.is_valid(input.version)'))).toContain('semver.is_valid');
  });

  it('denies on an answer of the wrong shape', async () => {
    expect(await faultOf(check(rule('deny := false'), NEW_TYPE))).toContain('set of messages');
  });

  it('ends a rule that runs too long', async () => {
    const slow = rule(
      'deny contains "x" if { r := numbers.range(1, 3000); some a in r; some b in r; some c in r; [a, b, c] == input.edits }',
    );
    expect(await faultOf(check(slow, NEW_TYPE, 500))).toContain('more than 0.5 s');
  });

  it('runs their committed wasm where there is no opa, and notices a stale one', async () => {
    const wasm = Buffer.from(await compileRules(filesOf(NEEDS_STEWARD))).toString('base64');
    const main = { ...NEEDS_STEWARD, 'policies/policy.wasm': wasm };
    vi.stubEnv('PATH', tempFolder());
    expect((await check(main, NEW_TYPE)).refusals).toMatchObject([{ rule: 'space.steward' }]);
    expect(await faultOf(check(main, rule('deny := set()')))).toContain('not built again');
  });
});
