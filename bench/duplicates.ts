/** How often the duplicate radar is right, and how long it takes. */
import assert from 'node:assert/strict';
import { findDuplicates, pathsOf } from '@/core/duplicates';
import type { DuplicatePair } from '@/core/duplicates';
import { hasErrors } from '@/core/model';
import type { Model, SourceFile } from '@/core/model';
import { readSchema } from '@/core/read';
import { corpusSchemas, hasCorpus, readCorpus } from '@/testing/corpus';
import type { Figure } from './benchmark';
import { DISTINCT, DUPLICATES } from './labelled-pairs';
import { median, timed } from './measure';

const TYPES = 5000;
const PLANTED = 50;

function modelOf(files: SourceFile[]): Model {
  const { model, diagnostics } = readSchema(files);
  assert.ok(!hasErrors(diagnostics), files[0]!.text);
  return model;
}

function typeFile(name: string, properties: string[], index: number): SourceFile {
  const lines = properties.map((property) => `  ${property}: string\n`);
  return { path: `${index}.yaml`, text: `object_type: ${name}\nproperties:\n${lines.join('')}` };
}

function pairsIn(labelled: string): DuplicatePair[][] {
  const lines = labelled.trim().split('\n');
  return lines.map((line) => {
    const files = line.split(' | ').map((type, index) => {
      const [name = '', ...properties] = type.split(/:? /);
      return typeFile(name, properties, index);
    });
    return findDuplicates(modelOf(files));
  });
}

const LEVELS: [name: string, counts: (pair: DuplicatePair) => boolean][] = [
  ['likely', ({ confidence }) => confidence === 'likely'],
  ['likely or possible', () => true],
];

function accuracy(): Figure[] {
  const [planted, distinct] = [pairsIn(DUPLICATES), pairsIn(DISTINCT)];
  return LEVELS.flatMap(([level, counts]) => {
    const right = planted.filter((found) => found.some(counts)).length;
    const wrong = distinct.filter((found) => found.some(counts)).length;
    return [
      { label: `Precision, ${level}`, value: (100 * right) / (right + wrong), unit: '%' },
      { label: `Recall, ${level}`, value: (100 * right) / planted.length, unit: '%' },
    ];
  });
}

/** The corpus schemas are taken to have no duplicates, so every pair counts as a false alarm. */
function falseAlarms(): Figure[] {
  const names = corpusSchemas().filter((name) => !name.includes('/history/'));
  const pairs = names.flatMap((path) =>
    findDuplicates(modelOf([{ path, text: readCorpus(path) }])),
  );
  return LEVELS.map(([level, counts]) => ({
    label: `False alarms on ${names.length} corpus schemas, ${level}`,
    value: pairs.filter(counts).length,
    unit: 'pairs',
  }));
}

/** Distinct words of letters alone, since the radar passes quickly over numbered names. */
function word(index: number): string {
  const digits = [...((index * 7919) % 160_000).toString(20).padStart(4, '0')];
  return digits
    .map((digit, at) => 'bcdfghjklmnpqrtvwxyz'[parseInt(digit, 20)]! + 'aeio'[at])
    .join('');
}

/** Each type has three generic properties, and seven that about twelve other types also have. */
function crowdedSchema(): Model {
  let seed = 1;
  const draw = (): number => (seed = (seed * 48_271) % 2_147_483_647) % 3000;
  const types = Array.from({ length: TYPES - PLANTED }, (_, index) => ({
    name: word(index),
    properties: [
      ...new Set(['id', 'name', 'status', ...Array.from({ length: 7 }, () => word(draw()))]),
    ],
  }));
  const copies = types.slice(0, PLANTED).map((type, at) => ({ ...type, name: word(TYPES + at) }));
  return modelOf([...types, ...copies].map((type, at) => typeFile(type.name, type.properties, at)));
}

async function speed(): Promise<Figure> {
  const model = crowdedSchema();
  const copies = new Set(Array.from({ length: PLANTED }, (_, at) => word(TYPES + at)));
  const isPlanted = (pair: DuplicatePair): boolean =>
    pathsOf(pair).some((path) => copies.has(path));
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    times.push(
      await timed(() => assert.equal(findDuplicates(model).filter(isPlanted).length, PLANTED)),
    );
  }
  const label = 'The radar on 5,000 types';
  return { label, value: median(times), unit: 'ms', target: { atMost: 5000 } };
}

export async function run(): Promise<Figure[]> {
  return [...accuracy(), ...(hasCorpus ? falseAlarms() : []), await speed()];
}
