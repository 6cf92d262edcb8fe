/** Works out what an action's edits would change, without writing. */
import { isMany, isRequired } from '@/core/model';
import type { ActionEdit, ActionType, Assignment } from '@/core/model';
import { newRecordId } from '@/core/targets';
import type { Layout, PropertyValue, TypeLayout } from '@/core/targets';
import { MOST_CHANGES } from './changes';
import type { Change, Instance, Player } from './changes';
import { Draft } from './draft';
import { operandValues } from './parameters';
import type { Scope } from './parameters';
import { countsAsRole, rolesOf, seatsOfRole, seatsOpenTo } from './roles';
import type { Seat } from './roles';

/** The stored links in which `player` takes that seat, and which hold all of `others` too. */
export type ReadLinks = (seat: Seat, player: Instance, others: string[]) => Promise<Instance[]>;

export interface EditContext {
  layout: Layout;
  scope: Scope;
  /** `this`, and each parameter that takes objects. */
  objects: ReadonlyMap<string, Instance[]>;
  readLinks: ReadLinks;
}

interface Editing extends EditContext {
  objects: Map<string, Instance[]>;
  draft: Draft;
}

type EditOf<Operation> = Extract<ActionEdit, { operation: Operation }>;

/** The edits cannot be carried out on these objects. */
export class EditRefused extends Error {}

function requireRoom(count: number): void {
  if (count <= MOST_CHANGES) return;
  const most = MOST_CHANGES.toLocaleString('en');
  throw new EditRefused(`This would change more than ${most} objects and links at once.`);
}

function objectsIn({ objects, draft }: Editing, name: string): Instance[] {
  return (objects.get(name) ?? []).map((instance) => {
    const current = draft.current(instance);
    if (!current) throw new EditRefused(`\`$${name}\` is used after an earlier edit deleted it.`);
    return current;
  });
}

function playersIn(editing: Editing, { value }: Assignment): Instance[] {
  return 'variable' in value ? objectsIn(editing, value.variable.name) : [];
}

function assign(editing: Editing, instance: Instance, values: Assignment[]): Instance {
  const type = editing.layout.types.get(instance.type)!;
  const properties = new Map(instance.properties);
  for (const { target, value } of values) {
    const { base = 'string', many = false } = type.properties.get(target.name) ?? {};
    const created = 'variable' in value ? editing.objects.get(value.variable.name) : undefined;
    const items = operandValues(editing.scope, value, base) ?? created?.map(({ id }) => id);
    if (items?.length === 0) properties.delete(target.name);
    else if (items) properties.set(target.name, many || items.length > 1 ? items : items[0]!);
  }
  return { ...instance, properties };
}

function create(
  editing: Editing,
  type: TypeLayout,
  values: Assignment[],
  players: Player[],
): Instance {
  const properties = new Map<string, PropertyValue>();
  for (const { name, many, property } of type.properties.values()) {
    if (property.default === undefined) continue;
    properties.set(name, many ? [property.default] : property.default);
  }
  const blank = { id: newRecordId(), type: type.name, properties, players };
  const instance = assign(editing, blank, values);
  editing.draft.create(instance);
  return instance;
}

/** A role for one player that is given several makes a link for each. */
function createLinks(editing: Editing, edit: EditOf<'create_link'>): void {
  const link = editing.layout.types.get(edit.type.name)!;
  let casts: Player[][] = [[]];
  for (const role of rolesOf(link)) {
    const given = edit.players.filter(({ target }) => target.name === role.name);
    const players = given
      .flatMap((assignment) => playersIn(editing, assignment))
      .map(({ type, id }, position): Player => ({
        role: role.name,
        type,
        id,
        ...(role.ordered && { position }),
      }));
    if (players.length === 0 && (link.entity === 'edge' || isRequired(role))) {
      if (given.length > 0) return;
      throw new EditRefused(`A \`${link.name}\` link needs a player of \`${role.name}\`.`);
    }
    const choices = isMany(role) || players.length === 0 ? [players] : players.map((one) => [one]);
    requireRoom(casts.length * choices.length);
    casts = casts.flatMap((cast) => choices.map((choice) => [...cast, ...choice]));
  }
  for (const cast of casts) if (cast.length > 0) create(editing, link, edit.values, cast);
}

/** A link goes with its player, unless the role can do without. */
async function remove(editing: Editing, instance: Instance): Promise<void> {
  const { layout, draft, readLinks } = editing;
  if (!draft.current(instance)) return;
  draft.replace(instance, undefined);
  requireRoom(draft.size);
  for (const seat of seatsOpenTo(layout, layout.types.get(instance.type)!.type)) {
    for (const stored of await readLinks(seat, instance, [])) {
      const link = draft.current(stored);
      if (!link) continue;
      const { name, cardinality } = seat.role;
      const players = link.players.filter(({ role, id }) => role !== name || id !== instance.id);
      const left = players.filter(({ role }) => role === name).length;
      const stands = seat.link.entity === 'node' && players.length > 0 && left >= cardinality.min;
      if (stands) draft.replace(link, { ...link, players });
      else await remove(editing, link);
    }
  }
}

async function deleteLinks(editing: Editing, edit: EditOf<'delete_link'>): Promise<void> {
  const [first, ...rest] = edit.players.map((assignment) => ({
    role: assignment.target.name,
    players: playersIn(editing, assignment),
  }));
  if (!first) return;
  const others = rest.flatMap(({ players }) => (players.length === 1 ? players[0]!.id : []));
  for (const seat of seatsOfRole(editing.layout, edit.type.name, first.role)) {
    const plays = (link: Instance, { role: wanted, players }: typeof first): boolean =>
      link.players.some(
        ({ role, id }) =>
          players.some((player) => player.id === id) &&
          rolesOf(seat.link).some((own) => own.name === role && countsAsRole(own, wanted)),
      );
    for (const player of first.players) {
      for (const link of await editing.readLinks(seat, player, others)) {
        if (rest.every((wanted) => plays(link, wanted))) await remove(editing, link);
      }
    }
  }
}

async function applyEdit(editing: Editing, edit: ActionEdit): Promise<void> {
  switch (edit.operation) {
    case 'set':
      for (const object of objectsIn(editing, edit.object?.name ?? 'this')) {
        editing.draft.replace(object, assign(editing, object, edit.values));
      }
      return;
    case 'create_object': {
      const object = create(editing, editing.layout.types.get(edit.type.name)!, edit.values, []);
      if (edit.as) editing.objects.set(edit.as, [object]);
      return;
    }
    case 'delete_object':
      for (const object of editing.objects.get(edit.object.name) ?? [])
        await remove(editing, object);
      return;
    case 'create_link':
      return createLinks(editing, edit);
    case 'delete_link':
      return deleteLinks(editing, edit);
  }
}

/** Throws `EditRefused`. */
export async function changesOf(action: ActionType, context: EditContext): Promise<Change[]> {
  const draft = new Draft();
  const editing = { ...context, objects: new Map(context.objects), draft };
  for (const edit of action.edits) await applyEdit(editing, edit);
  requireRoom(draft.size);
  const changes = draft.changes();
  const deleted = new Set(changes.flatMap(({ before, after }) => (after ? [] : before.id)));
  const dangling = changes.find(({ after }) => after?.players.some(({ id }) => deleted.has(id)));
  if (!dangling?.after) return changes;
  throw new EditRefused(
    `A new \`${dangling.after.type}\` link has a player that a later edit deletes.`,
  );
}
