/** The classes of objects, links and structs. Values are read from the JSON when asked for. */
import type { Described, Field, Outline, Type } from '../outline';
import { quote } from '../text';
import { block, docstring, literal, method, union, valueOf } from './syntax';
import type { Names } from './syntax';

function getter(name: string, about: Described, type: string, call: string): string[] {
  return ['@property', ...method(name, [], type, [...docstring(about), `return ${call}`])];
}

function recordClass(names: Names, name: string, fields: Field[], about?: Described): string[] {
  const attribute = names.members(fields, ['raw']);
  const getters = fields.map((field) => {
    const [item, reader] = valueOf(names, field);
    const single = field.certain ? [item, '_required'] : [`${item} | None`, '_optional'];
    const [type, access] = field.many ? [`list[${item}]`, '_many'] : single;
    const call = `self.${access}(${quote(field.name)}, ${reader})`;
    const isUntyped = field.enumeration && access === '_required';
    return getter(
      attribute(field.name),
      field,
      type!,
      isUntyped ? `_typing.cast(${item}, ${call})` : call,
    );
  });
  return block(`class ${name}(_values.Record)`, [about ? docstring(about) : [], ...getters]);
}

function playersClass(names: Names, { name, roles }: Type): string[] {
  const attribute = names.members(roles, ['raw']);
  const getters = roles.map((role) => {
    const type = `list[${union(role.players.map(names.family))}]`;
    const call = `self._many(${quote(role.name)}, _values.read_instance)`;
    return getter(attribute(role.name), role, type, call);
  });
  return block(`class ${names.type(name)}Players(_values.Record)`, getters);
}

/** A subtype is no subclass, since it may narrow a list to one value. `AnyParent` joins them. */
function typeClasses(names: Names, type: Type): string[][] {
  const name = names.type(type.name);
  const properties = recordClass(names, `${name}Properties`, type.fields);
  const settings = [`_type = ${quote(type.name)}`, `_properties = ${name}Properties`];
  if (type.kind === 'object') {
    const head = `class ${name}(_values.Instance[${name}Properties])`;
    return [properties, block(head, [docstring(type), settings])];
  }
  const head = `class ${name}(_values.Link[${name}Properties, ${name}Players])`;
  const link = block(head, [docstring(type), [...settings, `_players = ${name}Players`]]);
  return [properties, playersClass(names, type), link];
}

export function modelBlocks(names: Names, outline: Outline): string[][] {
  const alias = (about: Described, name: string, type: string): string[] => [
    `${name}: _typing.TypeAlias = ${type}`,
    ...docstring(about),
  ];
  return [
    ...outline.enumerations.map((one) =>
      alias(one, names.enumeration(one.name), literal(one.values)),
    ),
    ...outline.structs.map((one) => recordClass(names, names.struct(one.name), one.fields, one)),
    ...outline.types.flatMap((type) => typeClasses(names, type)),
    ...outline.families.map((one) =>
      alias(one, names.family(one.name), union(one.members.map(names.type))),
    ),
  ];
}
