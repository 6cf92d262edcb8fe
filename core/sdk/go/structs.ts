import type { BaseType } from '@/core/model';
import type { Globals } from '../names';
import { mustBeGiven } from '../outline';
import type { Described, Field, Outline, Type } from '../outline';
import { alignRows, comment, struct } from './syntax';
import type { Member } from './syntax';

const BASES: Record<BaseType, string> = {
  string: 'string',
  integer: 'Integer',
  double: 'float64',
  decimal: 'Decimal',
  boolean: 'bool',
  date: 'Date',
  datetime: 'DateTime',
  datetime_tz: 'DateTime',
  duration: 'Duration',
  json: 'RawJSON',
  geo_point: 'GeoPoint',
};

type Presence = 'always' | 'optional' | 'nullable';

function member(names: Globals, field: Field, presence: Presence): Member {
  const named = field.enumeration ? names.enumeration(field.enumeration) : BASES[field.base];
  const value = (field.many ? '[]' : '') + (field.struct ? names.struct(field.struct) : named);
  const types = {
    always: value,
    optional: field.many ? value : `*${value}`,
    nullable: `*Nullable[${value}]`,
  };
  return { about: field, type: types[presence], optional: presence !== 'always' };
}

function headed(sentence: string, about?: Described): string[] {
  const rest = about ? comment(about) : [];
  return [`// ${sentence}`, ...(rest.length > 0 ? ['//', ...rest] : [])];
}

function outStruct(name: string, { kind }: Type): string[] {
  const fields = [['Properties', name, '`json:"properties"`']];
  if (kind === 'link') fields.push(['Players', `${name}Players`, '`json:"players"`']);
  return [
    `// ${name}Out is what the API gives.`,
    `type ${name}Out struct {`,
    '\tEnvelope',
    ...alignRows(fields.map((cells) => ({ comment: [], cells }))),
    '}',
  ];
}

function typeStructs(names: Globals, type: Type): string[][] {
  const name = names.type(type.name);
  const form = (
    suffix: string,
    doc: string[],
    fields: Field[],
    presence: (field: Field) => Presence,
  ): string[] => {
    const members = fields.map((field) => member(names, field, presence(field)));
    return struct(name + suffix, doc, members, type.fields);
  };
  const stored = type.fields.filter(({ derived }) => !derived);
  const changeable = stored.filter((field) => !type.keys.flat().includes(field.name));
  const players = type.roles.map((about) => ({ about, type: '[]RolePlayer', optional: true }));
  return [
    form(
      '',
      headed(`${name} has the properties of ${type.name}, inherited ones included.`, type),
      type.fields,
      (field) => (field.certain ? 'always' : 'optional'),
    ),
    outStruct(name, type),
    type.kind === 'link'
      ? struct(
          `${name}Players`,
          headed(`${name}Players has the players by role.`),
          players,
          type.roles,
        )
      : [],
    form('Create', headed(`${name}Create has the values of a new instance.`), stored, (field) =>
      mustBeGiven(field) ? 'always' : 'optional',
    ),
    form(
      'Patch',
      headed(`${name}Patch changes the fields that are not nil. Keys do not change.`),
      changeable,
      (field) => (field.required ? 'optional' : 'nullable'),
    ),
  ];
}

export function structBlocks(names: Globals, outline: Outline, skipAbstract = false): string[][] {
  const structs = outline.structs.map((one) => {
    const name = names.struct(one.name);
    // A struct that held itself by value would have no size.
    const members = one.fields.map((field) =>
      member(names, field, field.required && !field.struct ? 'always' : 'optional'),
    );
    return struct(name, headed(`${name} is the struct ${one.name}.`, one), members, one.fields);
  });
  const parameters = outline.actions.map((action) => {
    const name = names.parameters(action.name);
    const members = action.parameters.map((field) => {
      if (mustBeGiven(field)) return member(names, field, 'always');
      return member(names, field, field.required ? 'optional' : 'nullable');
    });
    const doc = headed(`${name} is for the action ${action.name}.`, action);
    return struct(name, doc, members, action.parameters);
  });
  const types = outline.types.filter(({ abstract }) => !(abstract && skipAbstract));
  return [...structs, ...types.flatMap((type) => typeStructs(names, type)), ...parameters];
}
