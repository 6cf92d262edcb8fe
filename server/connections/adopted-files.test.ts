import { describe, expect, it } from 'vitest';
import { filesOf, modelOf } from '@/testing/schema';
import { adoptedFiles } from './adopted-files';

const FILES = filesOf(`# People.
object_type: person
primary_key: code
properties:
  code: string
  name: string # As in the passport.
`);

const flag = (property, set, to) => ({ adoption: { type: 'person', property, set, to } });

describe('adopting drift', () => {
  it('sets flags in place, and leaves what the schema cannot say', () => {
    const drift = [
      flag('name', 'unique', true),
      flag('name', 'required', true),
      flag('code', 'unique', false),
      {},
    ];
    const { files, adopted } = adoptedFiles(FILES, drift, 'adopted.tql');
    expect(adopted).toEqual(drift.slice(0, 2));
    expect(modelOf(files).objectTypes.get('person').properties.get('name')).toMatchObject({
      unique: true,
      cardinality: { min: 1, max: 1 },
    });
    expect(files[0].text).toContain('# As in the passport.');
  });

  it('adds what only TypeDB has, unless the schema would be invalid', () => {
    const drift = ['attribute nick;', 'nick value string;', 'person owns nick;'].map(
      (definition) => ({ definition }),
    );
    const { files } = adoptedFiles(FILES, drift, 'adopted.tql');
    expect([...modelOf(files).objectTypes.get('person').properties.keys()]).toContain('nick');
    expect(adoptedFiles(FILES, drift.slice(2), 'adopted.tql')).toEqual({
      files: FILES,
      adopted: [],
    });
  });
});
