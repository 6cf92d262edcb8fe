/** The key tables as a JSON Schema, for editors other than our own. */
import { BASE_TYPES } from '@/core/model';
import { DOCUMENT_TABLES } from './keys';
import { ONTOLOGY, SETTINGS } from './keys/settings';
import type { KeyTable, Shape } from './keys/shapes';
import { CARDINALITY_PATTERN } from './read/cardinality';

type JsonSchema = Record<string, unknown>;

/** Other tools give `7` and `true` a type, where our reader leaves them text. */
const SCALAR = { type: ['string', 'number', 'boolean'] };

/** A pattern for a word in any case, with `_`, `-`, a space or nothing between its parts. */
function anySpelling(word: string): string {
  return word.replace(/[a-z]|[-_]/gi, (character) =>
    /[-_]/.test(character) ? '[-_ ]?' : `[${character.toUpperCase()}${character.toLowerCase()}]`,
  );
}

function anyOfWords(words: readonly string[]): JsonSchema {
  return { type: 'string', pattern: `^(${words.map(anySpelling).join('|')})$` };
}

class SchemaBuilder {
  readonly definitions: Record<string, JsonSchema> = {};
  private readonly names = new Map<object, string>();

  shape(shape: Shape): JsonSchema {
    switch (shape.is) {
      case 'anything':
        return {};
      case 'text':
      case 'typeql':
      case 'value':
        return SCALAR;
      case 'name':
        return shape.of.includes('baseType') ? { ...SCALAR, examples: BASE_TYPES } : SCALAR;
      case 'flag':
        return this.define(shape, 'flag', () => ({
          anyOf: [{ type: 'boolean' }, anyOfWords('true false yes no y n on off'.split(' '))],
        }));
      case 'count':
        return { type: ['integer', 'string'], minimum: 0, pattern: '^\\d+$' };
      case 'cardinality':
        return { type: ['integer', 'string'], minimum: 0, pattern: CARDINALITY_PATTERN.source };
      case 'choice':
        return { anyOf: [{ enum: shape.choices }, anyOfWords(shape.choices)] };
      case 'list': {
        const item = this.shape(shape.of);
        const items = item === SCALAR ? this.orEmpty(item) : item;
        return { anyOf: [{ type: 'array', items }, item] };
      }
      case 'named':
        return { type: 'object', additionalProperties: this.orEmpty(this.shape(shape.of)) };
      case 'keys':
        return this.table(shape.table);
      case 'either':
        return { anyOf: shape.shapes.map((one) => this.shape(one)) };
    }
  }

  table(table: KeyTable): JsonSchema {
    return this.define(table, table.title.replace(/^an? |`/g, ''), () => {
      const properties: Record<string, JsonSchema> = {};
      const needs: JsonSchema[] = [];
      for (const [name, spec] of Object.entries(table.keys)) {
        const spellings = [name, ...(spec.aliases ?? [])];
        const key = this.define(spec, name, () => {
          const shape = this.shape(spec.shape);
          const value = spec.required ? { allOf: [shape] } : this.orEmpty(shape);
          return { description: spec.description, ...value };
        });
        for (const spelling of spellings) properties[spelling] = key;
        if (spec.required) needs.push({ anyOf: spellings.map((one) => ({ required: [one] })) });
      }
      return {
        title: table.title,
        type: 'object',
        properties,
        patternProperties: { '^x-': {} },
        additionalProperties: false,
        ...(needs.length > 0 && { allOf: needs }),
      };
    });
  }

  /** A key with nothing after it is as good as left out. */
  private orEmpty({ ...schema }: JsonSchema): JsonSchema {
    if (Array.isArray(schema.type)) return { ...schema, type: [...schema.type, 'null'] };
    return {
      anyOf: [...(Array.isArray(schema.anyOf) ? schema.anyOf : [schema]), { type: 'null' }],
    };
  }

  /** A reference to what is built once for each `source`, under a name that is free. */
  private define(source: object, title: string, build: () => JsonSchema): JsonSchema {
    let name = this.names.get(source);
    if (name === undefined) {
      const stem = title.replace(/\W+/g, '-');
      name = stem;
      for (let count = 2; Object.hasOwn(this.definitions, name); count++) name = `${stem}-${count}`;
      this.names.set(source, name);
      this.definitions[name] = {};
      this.definitions[name] = build();
    }
    return { $ref: `#/definitions/${name}` };
  }
}

/** Draft 7, which is what editors support best. It describes one document of a file. */
export function yamlJsonSchema(): JsonSchema {
  const builder = new SchemaBuilder();
  const kinds = Object.entries<KeyTable>(DOCUMENT_TABLES).map(([key, table]) => ({
    key,
    table: builder.table(table),
  }));
  const others = { anyOf: [builder.table(SETTINGS), builder.table(ONTOLOGY)] };
  // Choosing by the kind key, not by `anyOf`, makes an editor blame the key that is wrong.
  const document = kinds
    .toSorted((a, b) => Number(a.key === 'source') - Number(b.key === 'source'))
    .reduceRight<JsonSchema>(
      (otherwise, { key, table }) => ({ if: { required: [key] }, then: table, else: otherwise }),
      others,
    );
  const reference = { $ref: '#/definitions/document' };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'EOM Studio schema file',
    anyOf: [reference, { type: 'array', items: reference }, { type: 'null' }],
    definitions: { document: { type: 'object', ...document }, ...builder.definitions },
  };
}
