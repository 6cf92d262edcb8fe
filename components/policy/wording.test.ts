import { expect, it } from 'vitest';
import { policy } from '@/testing/policy';
import { modelOf } from '@/testing/schema';
import { settingsText, whoApproves } from './wording';

function inForce(text: string) {
  const { settings } = modelOf({ 'eom.yaml': text }).schema;
  return { ...policy.summary(settings), conventions: settings.naming?.conventions ?? {} };
}

it.each([
  'format: 1',
  'tier: core\nnaming: { convention: camelCase, reserved_prefixes: ["a, b"] }',
])('writes out settings that mean the same as %j', (text) =>
  expect(inForce(settingsText(inForce(text)))).toEqual(inForce(text)),
);

it('says who approves', () => {
  expect(whoApproves(inForce('tier: experimental').gates, 'breaking')).toBe(
    'Nobody: the author may merge, after confirming',
  );
  expect(whoApproves(inForce('tier: core').gates, 'nonBreaking')).toBe(
    'A steward of what is touched and an architect',
  );
});
