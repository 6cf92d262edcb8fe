/** Sends each change to the language that holds it. */
import { allElements, createSchema, putElement, resolveModel } from '@/core/model';
import type { Element, Model, SourceRange } from '@/core/model';
import { languageOf } from '@/core/read';
import { normalForm } from '../meaning/normal-form';
import { membersOf } from '../mentions';
import type { Draft } from './draft';
import { writeTypeql } from './typeql';
import { addToYaml, changeInYaml, removeFromYaml } from './yaml';

/** Either may be absent. A new element goes to the file that its range names. */
export interface ElementChange {
  before?: Element;
  after?: Element;
}

function isInTypeql({ range }: { range: SourceRange }): boolean {
  return languageOf(range.file) === 'typeql';
}

/** Without the members and players that TypeQL statements add to the YAML of `host`. */
function yamlPart(element: Element, host: Element): Element {
  const foreign = new Set(
    membersOf(host).flatMap((member) => [
      ...(isInTypeql(member) ? [member.name] : []),
      ...('players' in member
        ? member.players.filter(isInTypeql).map(({ name }) => `${member.name}.${name}`)
        : []),
    ]),
  );
  if (foreign.size === 0 || !('primaryKey' in element)) return element;
  const properties = element.properties.filter(({ name }) => !foreign.has(name));
  if (element.kind === 'objectType') return { ...element, properties };
  const roles = element.roles
    .filter(({ name }) => !foreign.has(name))
    .map((role) => ({
      ...role,
      players: role.players.filter(({ name }) => !foreign.has(`${role.name}.${name}`)),
    }));
  return { ...element, properties, roles };
}

function writeYaml(draft: Draft, { before, after }: ElementChange, trusting: boolean): void {
  draft.change((before ?? after)!.range.file, (file) => {
    if (!before) return addToYaml(file, after!);
    return after
      ? changeInYaml(file, yamlPart(before, before), yamlPart(after, before), trusting)
      : removeFromYaml(file, before);
  });
}

function touchesTypeql({ before, after }: ElementChange): boolean {
  if (!before) return isInTypeql(after!);
  return isInTypeql(before) || yamlPart(before, before) !== before;
}

function modelWith(model: Model, changes: ElementChange[], version: keyof ElementChange): Model {
  const schema = createSchema(allElements(model.schema));
  for (const change of changes) {
    const { kind, name } = (change.before ?? change.after)!;
    const element = change[version];
    if (element) putElement(schema, element);
    else schema.elements[kind].delete(name);
  }
  return resolveModel(schema);
}

export function writeElements(
  draft: Draft,
  model: Model,
  given: ElementChange[],
  trusting: boolean,
): void {
  const changes = given.map(({ before, after }) => ({
    before: before && normalForm(before, model),
    after: after && normalForm(after, model),
  }));
  for (const change of changes) {
    if (!isInTypeql((change.before ?? change.after)!)) writeYaml(draft, change, trusting);
  }
  if (!changes.some(touchesTypeql)) return;
  const elements = [...changes.flatMap(({ after }) => after ?? []), ...allElements(model.schema)];
  // Where a source or action has a type's name, it is the type that TypeQL speaks of.
  const printed = elements.filter(
    ({ kind }) => !['source', 'actionType', 'consumer', 'migrationStep'].includes(kind),
  );
  const homes = new Map(printed.map(({ name, range }) => [name, range.file]));
  writeTypeql(
    draft,
    modelWith(model, changes, 'before'),
    modelWith(model, changes, 'after'),
    (name) => homes.get(name),
  );
}
