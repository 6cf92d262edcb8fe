import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { policy, POLICY_WASM } from '@/testing/policy';
import { modelOf } from '@/testing/schema';
import { loadPolicy } from '.';

const classify = (before, after) =>
  policy.classify(diffModels(modelOf(before), modelOf(after)).edits);

describe('classify', () => {
  it('gives the most severe class and bump', () => {
    expect(classify('object_type: a', 'object_type: a')).toEqual({
      class: 'NONE',
      bump: 'none',
      edits: [],
    });
    expect(
      classify('object_type: a', 'object_type: a\ndescription: x\n---\nobject_type: b'),
    ).toMatchObject({
      class: 'NON_BREAKING',
      bump: 'minor',
    });
  });

  it('drops a default that is only written out', () => {
    const settings = 'tier: domain\nmasking: { from: confidential }';
    expect(classify([], { 'eom.yaml': settings }).edits).toEqual([]);
  });

  it('breaks writers when a required property loses its default', () => {
    const schema = (keys) => `object_type: a\nproperties:\n  x: { type: string, ${keys} }`;
    expect(classify(schema('required: true, default: y'), schema('required: true')).class).toBe(
      'BREAKING',
    );
    expect(classify(schema('default: y'), schema('required: false')).class).toBe('NON_BREAKING');
  });

  it('breaks data when a new link binds an existing type', () => {
    const link =
      'object_type: a\n---\nlink_type: l\nroles:\n  r: { players: { a: { cardinality: 1 } } }';
    expect(classify('object_type: a', link).class).toBe('BREAKING');
    expect(classify([], link).class).toBe('ADDITIVE');
  });
});

describe('naming', () => {
  const judge = (before, after) =>
    policy
      .naming({ before: before && modelOf(before).schema, after: modelOf(after).schema })
      .map(({ severity, code }) => `${severity} ${code}`);

  it("holds new names, and no others, to main's rules", () => {
    const old = { 'a.yaml': 'object_type: OldName' };
    const main = { ...old, 'eom.yaml': 'naming: { conventions: { object_type: snake_case } }' };
    expect(judge(main, old)).toEqual([]);
    expect(judge(main, { ...old, 'b.yaml': 'object_type: Größe' })).toEqual([
      'error naming-convention',
    ]);
  });

  it('leaves a schema that is brought in its own convention', () => {
    expect(judge(undefined, 'object_type: line-item\n---\nobject_type: OrderLine')).toEqual([]);
  });

  it('notices a local property that repeats a shared one', () => {
    const schema =
      'shared_property: created_at\ntype: date\n---\nobject_type: a\nproperties: { createdAt: date }';
    expect(judge(undefined, schema)).toEqual(['warning naming-repeats-shared']);
  });
});

describe('a policy that fails', () => {
  it('is not loaded', async () => {
    await expect(loadPolicy(POLICY_WASM.subarray(0, 999))).rejects.toThrow('cannot be loaded');
  });

  it('denies', () => {
    const incomplete = { settings: { tier: 'experimental' }, edits: [] };
    expect(policy.gate(incomplete)).toMatchObject({
      allowed: false,
      refusals: [{ rule: 'policy.error' }],
    });
    expect(policy.mayApprove({}).allowed).toBe(false);
  });
});
