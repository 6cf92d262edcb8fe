/** Every facet of every kind is changed by itself, and must be seen. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allElements, createSchema, resolveModel } from '@/core/model';
import type { Schema } from '@/core/model';
import { printElement } from '@/core/yaml';
import { arbitrarySchema } from '@/testing/arbitrary-schema';
import { EVERY_KIND } from '@/testing/every-kind';
import { fuzzRuns } from '@/testing/mutate';
import { policy } from '@/testing/policy';
import { modelOf } from '@/testing/schema';
import { describeEdit, diffModels } from '.';

/** These say where or how something is written, not what it means. */
const NOT_FACETS = /^(kind|range|nameRange|renamedFrom|directory|shared)$/;

const OTHER_WORDS = {
  sensitivity: (level) => (level === 'restricted' ? 'public' : 'restricted'),
  tier: () => 'experimental',
  from: (value) => (value === 'restricted' ? 'internal' : `${value}x`),
};

/** The paths to all that can be changed or taken out in the declared model. */
function facetsOf(value, path = []) {
  if (typeof value !== 'object' || value === null) return value === undefined ? [] : [path];
  const isCode = 'normalised' in value;
  const isLiteral = 'text' in value && 'range' in value;
  return Object.entries(value)
    .filter(([key]) => (isCode ? key === 'normalised' : !isLiteral || key === 'text'))
    .filter(([key]) => !NOT_FACETS.test(key))
    .flatMap(([key, item]) => facetsOf(item, [...path, key]));
}

function otherValue(key: string, value) {
  if (Object.hasOwn(OTHER_WORDS, key)) return OTHER_WORDS[key](value);
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number' || value === null) return (value ?? 8) + 1;
  return /^-?\d+$/.test(value) ? String(BigInt(value) / 2n + 3n) : `${value}x`;
}

function changed(value, [key, ...rest]: string[]) {
  const copy = Array.isArray(value) ? [...value] : { ...value };
  copy[key] = rest.length > 0 ? changed(value[key], rest) : otherValue(key, value[key]);
  return copy;
}

function partsOf(schema: Schema) {
  return {
    elements: allElements(schema),
    ontologies: schema.ontologies,
    settings: schema.settings,
  };
}

function editsAfterChanging(model, path: string[]) {
  const { elements, ...rest } = changed(partsOf(model.schema), path);
  return diffModels(model, resolveModel({ ...createSchema(elements), ...rest })).edits;
}

it('sees a change to any one facet, has a sentence for it and a rule that classes it', () => {
  const model = modelOf(EVERY_KIND);
  const facets = facetsOf(partsOf(model.schema));
  expect(facets.length).toBeGreaterThan(150);
  const unseen = facets.filter((path) => editsAfterChanging(model, path).length === 0);
  expect(unseen.map((path) => path.join('.'))).toEqual([]);

  const { edits } = policy.classify(facets.flatMap((path) => editsAfterChanging(model, path)));
  expect(edits.filter(({ rule }) => /unknown|error/.test(rule))).toEqual([]);
  expect(
    edits.map(describeEdit).filter((text) => /undefined|object Object| \.$/.test(text)),
  ).toEqual([]);
});

it('sees a change to one facet of any schema', () => {
  const property = fc.property(arbitrarySchema, fc.noBias(fc.nat()), (files, choice) => {
    const model = modelOf(files);
    const facets = facetsOf(partsOf(model.schema));
    const path = facets[choice % facets.length];
    expect(editsAfterChanging(model, path), path.join('.')).not.toEqual([]);
  });
  fc.assert(property, fuzzRuns(150));
});

it('sees no change when definitions are reordered and moved to other files', () => {
  const reversed = (element) =>
    Object.fromEntries(
      Object.entries(element).map(([key, value]) => [
        key,
        Array.isArray(value) ? value.toReversed() : value,
      ]),
    );
  const property = fc.property(arbitrarySchema, fc.infiniteStream(fc.nat(999)), (files, order) => {
    const model = modelOf(files);
    const moved = allElements(model.schema).map((element, index) => ({
      path: `${order.next().value}/${index}.yaml`,
      text: printElement(reversed(element)),
    }));
    expect(diffModels(model, modelOf(moved)).edits).toEqual([]);
  });
  fc.assert(property, fuzzRuns(60));
});

it('classes whatever lies between two schemas, under distinct fingerprints', () => {
  const property = fc.property(arbitrarySchema, arbitrarySchema, (before, after) => {
    const { edits } = policy.classify(diffModels(modelOf(before), modelOf(after)).edits);
    expect(edits.filter(({ rule }) => /unknown|error/.test(rule))).toEqual([]);
    expect(new Set(edits.map(({ fingerprint }) => fingerprint)).size).toBe(edits.length);
  });
  fc.assert(property, fuzzRuns(60));
});
