import { allTypes, canonicalValue, createSchema, formatCardinality } from '@/core/model';
import { resolveModel } from '@/core/model';
import type { BaseType, Cardinality, Constraints, Diagnostic } from '@/core/model';
import type { FunctionDefinition, InstanceType, LinkType, Literal } from '@/core/model';
import type { Metadata, Model, Schema, SignatureType, Struct } from '@/core/model';
import { applyTypeql, parseTypeqlFile, printLiteral } from '@/core/typeql';
import { printPattern, printString } from '@/core/typeql';
import { byId, NO_ANNOTATIONS } from './clause';
import type { Annotations, Clause, Outline, TypeKind } from './clause';

type Entry = [category: string, text: string];

function flags(states: Record<string, boolean | undefined>): Entry[] {
  return Object.entries(states).flatMap(([name, on]): Entry[] =>
    on ? [[`@${name}`, `@${name}`]] : [],
  );
}

function call(name: string, argument: string | undefined): Entry[] {
  return argument === undefined ? [] : [[`@${name}`, `@${name}(${argument})`]];
}

function card(cardinality: Cardinality | undefined): Entry[] {
  return call('card', cardinality && formatCardinality(cardinality));
}

function documentation({ description, annotations = {} }: Metadata = {}): Entry[] {
  const pairs = Object.entries(annotations).map(([key, value]): Entry => {
    return [`@meta(${printString(key)})`, `@meta(${printString(key)}, ${printString(value)})`];
  });
  return [...call('doc', description && printString(description)), ...pairs];
}

function constraints(
  { pattern, values, min, max }: Constraints,
  base: BaseType = 'string',
): Entry[] {
  const print = (literal: Literal | undefined): string =>
    literal ? printLiteral(base, canonicalValue(base, literal.text) ?? literal.text) : '';
  return [
    ...call('regex', pattern && printPattern(pattern.text)),
    ...call('values', values && [...new Set(values.map(print))].sort().join(', ')),
    ...call('range', (min ?? max) && `${print(min)}..${print(max)}`),
  ];
}

function annotate(...entries: Entry[][]): Annotations {
  return new Map(entries.flat());
}

export function valueTypeName(name: string): string {
  return name === 'datetime_tz' ? 'datetime-tz' : name;
}

function typeClauses(
  kind: TypeKind,
  type: Pick<InstanceType, 'name' | 'parent' | 'abstract' | 'metadata'> & { independent?: boolean },
): Clause[] {
  const { name: label, parent, abstract, independent, metadata } = type;
  const annotations = annotate(flags({ abstract, independent }), documentation(metadata));
  const clauses: Clause[] = [{ keyword: 'type', label, kind, annotations }];
  if (parent)
    clauses.push({ keyword: 'sub', label, parent: parent.name, annotations: NO_ANNOTATIONS });
  return clauses;
}

function attributeClauses(model: Model): Clause[] {
  return [...model.sharedProperties.values()].flatMap(({ name: label, declaration, domain }) => {
    const annotations = annotate(constraints(declaration.constraints, domain.base));
    const clauses = typeClauses('attribute', declaration);
    const valueType = declaration.type?.name ?? (annotations.size > 0 ? domain.base : undefined);
    if (!valueType) return clauses;
    return [
      ...clauses,
      { keyword: 'value', label, valueType: valueTypeName(valueType), annotations },
    ];
  });
}

function ownsClauses(model: Model, { name: label, properties }: InstanceType): Clause[] {
  return properties.map((property) => {
    const { name: attribute, key, unique, distinct, ordered: list = false } = property;
    const annotations = annotate(
      flags({ key, unique, distinct }),
      card(property.cardinality),
      constraints(property.constraints, model.sharedProperties.get(attribute)?.domain.base),
      documentation(property.metadata),
    );
    return { keyword: 'owns', label, attribute, list, annotations };
  });
}

function roleClauses({ name: label, roles }: LinkType): Clause[] {
  return roles.flatMap((declared) => {
    const { name: role, abstract, distinct, specialises, ordered: list = false } = declared;
    const annotations = annotate(
      flags({ abstract, distinct }),
      card(declared.cardinality),
      documentation(declared.metadata),
    );
    const clauses: Clause[] = [{ keyword: 'relates', label, role, list, annotations }];
    if (specialises) {
      const specialised = specialises.name;
      clauses.push({ keyword: 'as', label, role, list, specialised, annotations: NO_ANNOTATIONS });
    }
    for (const { name, cardinality, metadata } of declared.players) {
      const own = annotate(card(cardinality), documentation(metadata));
      clauses.push({ keyword: 'plays', label: name, relation: label, role, annotations: own });
    }
    return clauses;
  });
}

function printStruct({ name, fields }: Struct): string {
  const printed = fields.map(
    (field) => `${field.name} value ${valueTypeName(field.type.name)}${field.optional ? '?' : ''}`,
  );
  return `struct ${name}: ${printed.sort().join(', ')};`;
}

function signatureOf({ parameters, returns, stream }: FunctionDefinition): string {
  const type = ({ name, list, optional }: SignatureType): unknown => [name, !!list, !!optional];
  const inputs = parameters.map((parameter) => [parameter.name, type(parameter.type)]);
  return JSON.stringify([inputs, returns.map(type), stream]);
}

/** `schema` must hold only what TypeQL can say, as one that was read from TypeQL does. */
export function outlineOf(schema: Schema): Outline {
  const model = resolveModel(schema);
  const types = allTypes(model).map(({ declaration }) => declaration);
  const { struct, function: functions } = schema.elements;
  return {
    clauses: byId([
      ...attributeClauses(model),
      ...types.flatMap((type) => [
        ...typeClauses(type.kind === 'objectType' ? 'entity' : 'relation', type),
        ...ownsClauses(model, type),
      ]),
      ...types.flatMap((type) => (type.kind === 'linkType' ? roleClauses(type) : [])),
    ]),
    structs: new Map(
      [...struct].map(([name, declared]) => {
        const fieldTypes = declared.fields.map(({ type }) => type.name);
        return [name, { text: printStruct(declared), fieldTypes }];
      }),
    ),
    functions: new Map(
      [...functions].map(([name, declared]) => {
        const { text, normalised: body } = declared.code;
        return [name, { text, body, signature: signatureOf(declared) }];
      }),
    ),
  };
}

export function readTypeqlSchema(text: string): { schema: Schema; errors: Diagnostic[] } {
  const schema = createSchema();
  const diagnostics = applyTypeql([parseTypeqlFile({ path: 'schema.tql', text })], schema);
  return { schema, errors: diagnostics.filter(({ severity }) => severity === 'error') };
}
