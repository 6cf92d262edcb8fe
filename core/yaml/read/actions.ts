import { COMPARISONS, SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type { ActionEdit, ActionType, Assignment, Criterion, Definition } from '@/core/model';
import type { Operand, Ref, SideEffect } from '@/core/model';
import { ACTION_EDITS, ACTION_RULE, CRITERION, SIDE_EFFECTS } from '../keys/operations';
import type { ACTION_TYPE } from '../keys/operations';
import type { YamlEntry, YamlScalar } from '../tree/nodes';
import { readForm } from './forms';
import { readProperties } from './properties';
import { isStated, listWords } from './reader';
import type { FieldsOf, Reader } from './reader';

/** The dollar is neither in the name nor in its range. */
function readVariable(reader: Reader, entry: YamlEntry | undefined): Ref | undefined {
  const ref = reader.ref(entry);
  if (!ref?.name.startsWith('$')) return ref;
  return { name: ref.name.slice(1), range: { ...ref.range, start: ref.range.start + 1 } };
}

/** `$name` is a variable; `$$` starts a constant with a dollar. */
function readOperand(reader: Reader, entry: YamlEntry): Operand | undefined {
  if (!isStated(entry)) return reader.expected(entry, 'a value or a `$variable`');
  const constant = reader.literal(entry);
  if (!constant?.text.startsWith('$')) return constant && { constant };
  if (constant.text.startsWith('$$')) {
    return { constant: { ...constant, text: constant.text.slice(1) } };
  }
  return { variable: readVariable(reader, entry)! };
}

/** `from` and `to` stand for a link's two roles wherever a role is named. */
export function roleRef(reader: Reader, key: YamlScalar): Ref {
  const ends: Record<string, string> = { from: SOURCE_ROLE, to: TARGET_ROLE };
  const name = Object.hasOwn(ends, key.text) ? ends[key.text]! : key.text;
  return { name, range: reader.innerRange(key) };
}

function readValues(reader: Reader, entry: YamlEntry | undefined): Assignment[] {
  return reader.named(entry, 'properties and values').flatMap((assigned) => {
    const value = readOperand(reader, assigned);
    const target = { name: assigned.key.text, range: reader.innerRange(assigned.key) };
    return value ? { target, value } : [];
  });
}

function readPlayers(
  reader: Reader,
  { from, to, players }: FieldsOf<typeof ACTION_EDITS.delete_link>,
): Assignment[] {
  const ends = [
    from && { ...from, key: { ...from.key, text: 'from' } },
    to && { ...to, key: { ...to.key, text: 'to' } },
  ];
  return [...ends, ...reader.named(players, 'roles and `$variables`')].flatMap((entry) => {
    const value = entry && readOperand(reader, entry);
    return value ? { target: roleRef(reader, entry.key), value } : [];
  });
}

function readEdit(reader: Reader, item: YamlEntry): ActionEdit | undefined {
  const operation = readForm(reader, item, ACTION_EDITS);
  switch (operation) {
    case undefined:
      return undefined;
    case 'set': {
      const { set, object } = reader.fields(item, ACTION_EDITS.set);
      return { operation, object: readVariable(reader, object), values: readValues(reader, set) };
    }
    case 'create_object': {
      const fields = reader.fields(item, ACTION_EDITS.create_object);
      const type = reader.ref(fields.create_object);
      const values = readValues(reader, fields.values);
      return type && { operation, type, as: readVariable(reader, fields.as)?.name, values };
    }
    case 'delete_object': {
      const fields = reader.fields(item, ACTION_EDITS.delete_object);
      const object = readVariable(reader, fields.delete_object);
      return object && { operation, object };
    }
    case 'create_link': {
      const fields = reader.fields(item, ACTION_EDITS.create_link);
      const type = reader.ref(fields.create_link);
      const values = readValues(reader, fields.values);
      return type && { operation, type, players: readPlayers(reader, fields), values };
    }
    case 'delete_link': {
      const fields = reader.fields(item, ACTION_EDITS.delete_link);
      const type = reader.ref(fields.delete_link);
      return type && { operation, type, players: readPlayers(reader, fields) };
    }
  }
}

function readPresence(reader: Reader, entry: YamlEntry): Operand[] {
  const text = String(reader.flag(entry) ?? true);
  return [{ constant: { text, range: reader.range(entry.value) } }];
}

/** One criterion for each comparison that the item makes. */
function readCriteria(reader: Reader, item: YamlEntry): Criterion[] {
  const fields = reader.fields(item, CRITERION);
  const property = reader.ref(fields.property);
  if (!property) return [];
  const message = reader.text(fields.message);
  const comparisons = COMPARISONS.filter((comparison) => fields[comparison]);
  if (comparisons.length === 0) {
    reader.error('missing-key', `A criterion needs ${listWords(COMPARISONS)}.`, property.range);
  }
  return comparisons.flatMap((comparison) => {
    const entry = fields[comparison]!;
    let operands: Operand[];
    if (comparison === 'present') operands = readPresence(reader, entry);
    else if (comparison === 'in') operands = reader.each(entry, (one) => readOperand(reader, one));
    else {
      const operand = readOperand(reader, entry);
      if (!operand) return [];
      operands = [operand];
    }
    return { property, comparison, operands, message };
  });
}

function readRule(reader: Reader, item: YamlEntry): ActionType['rules'][number] | undefined {
  const fields = item.value.kind === 'map' ? reader.fields(item, ACTION_RULE) : { cypher: item };
  const cypher = reader.text(fields.cypher)?.trim();
  return cypher === undefined ? undefined : { cypher, message: reader.text(fields.message) };
}

function readSideEffect(reader: Reader, item: YamlEntry): SideEffect | undefined {
  const form = readForm(reader, item, SIDE_EFFECTS);
  if (form === undefined) return undefined;
  if (form === 'webhook') {
    const webhook = reader.text(reader.fields(item, SIDE_EFFECTS.webhook).webhook);
    return webhook === undefined ? undefined : { webhook };
  }
  const fields = reader.fields(item, SIDE_EFFECTS.notify);
  const notify = reader.text(fields.notify);
  return notify === undefined ? undefined : { notify, message: reader.text(fields.message) };
}

export function readActionType(
  reader: Reader,
  fields: FieldsOf<typeof ACTION_TYPE>,
  definition: Definition,
): ActionType | undefined {
  const target = reader.ref(fields.target);
  const body = {
    parameters: readProperties(reader, fields.parameters),
    criteria: reader.each(fields.criteria, (item) => readCriteria(reader, item)).flat(),
    rules: reader.each(fields.rules, (item) => readRule(reader, item)),
    edits: reader.each(fields.edits, (item) => readEdit(reader, item)),
    requiredRoles: reader.each(fields.required_roles, (item) => reader.text(item)),
    sideEffects: reader.each(fields.side_effects, (item) => readSideEffect(reader, item)),
  };
  return target && { kind: 'actionType', ...definition, target, ...body };
}
