import { expect } from 'vitest';
import { mergeFiles } from '@/core/merge';
import { errorsOf, filesOf } from './schema';

export const YAML = `# The shop.

# Buyers, past and present.
object_type: customer
description: A buyer.
primary_key: id
properties:
  id: string
  name: string
  age: { type: integer, min: 0, max: 120 } # whole years
  tier: { type: string, values: [gold, silver] }
---
object_type: product
properties:
  code: string
---
link_type: bought
from: customer
to: product
`;

export const TYPEQL = `define

attribute name, value string;
attribute email, value string;
attribute age, value integer @range(0..120); # whole years
# People, not firms.
entity person,
  owns name @key,
  owns age, # at signing
  plays job:worker;
entity robot, owns name;
relation job, relates worker;
fun adults() -> { person }:
  match $p isa person, has age $a; $a >= 18;
  return { $p };
`;

/** Applies replacements, given as pairs in a row. */
export function edit(text, ...pairs) {
  for (let index = 0; index < pairs.length; index += 2) {
    expect(text).toContain(pairs[index]);
    text = text.replaceAll(pairs[index], () => pairs[index + 1]);
  }
  return text;
}

export function merge(base, ours, theirs, more = {}) {
  const result = mergeFiles({
    base: filesOf(base),
    ours: filesOf(ours),
    theirs: filesOf(theirs),
    ...more,
  });
  const texts = Object.fromEntries(result.files.map(({ path, text }) => [path, text]));
  return { ...result, texts, text: result.files[0]?.text };
}

export function merged(base, ours, theirs, more) {
  const result = merge(base, ours, theirs, more);
  expect(result.conflicts).toEqual([]);
  expect(errorsOf(result.files)).toEqual([]);
  return result;
}
