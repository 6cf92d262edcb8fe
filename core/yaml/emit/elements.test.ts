import { expect, test } from 'vitest';
import { emitYaml, printOntology, printSettings } from '@/core/yaml';
import { readSchema } from '@/core/read';
import { filesOf } from '@/testing/schema';
import { EVERY_KIND } from '@/testing/every-kind';

test('every kind is printed as a person wrote it', () => {
  const { schema } = readSchema(filesOf(EVERY_KIND));
  expect(emitYaml(schema)).toBe(EVERY_KIND['schema.yaml']);
  expect(printSettings(schema.settings)).toBe(EVERY_KIND['eom.yaml']);
  expect(printOntology(schema.ontologies[0])).toBe(EVERY_KIND['ontology.yaml']);
});
