import { changedProperties, parametersOf, subjectOf } from '@/core/actions';
import { valueToJson } from '@/core/objects';
import type { Change, Instance, Player } from '@/core/actions';
import { findType, isMany } from '@/core/model';
import type { BaseType, Model } from '@/core/model';
import type { PropertyValue } from '@/core/targets';
import type { Entry } from './entry';
import type { Veil } from './veil';

type Values = Record<string, unknown>;

export interface ChangeView {
  operation: 'create' | 'update' | 'delete';
  kind: 'object' | 'link';
  type: string;
  id: string;
  /** Of an update, only what differs. */
  before: Values;
  after: Values;
  masked: string[];
  players: Pick<Player, 'role' | 'type' | 'id'>[];
}

export interface InvocationView extends Pick<Entry, 'id' | 'action' | 'target' | 'at' | 'version'> {
  actor: string;
  parameters: Values;
  /** The parameters that are left out. */
  masked: string[];
  changes: ChangeView[];
  reverts: string | null;
  revertedBy: string | null;
  replayed: boolean;
}

type Spell = (base: BaseType, value: PropertyValue) => unknown;

/** Of a masked link, the secret is that it exists. */
export function isSecretLink(veil: Veil, change: Change): boolean {
  const { type, players } = subjectOf(change);
  return players.length > 0 && veil.hides(type);
}

function viewChange(model: Model, veil: Veil, change: Change, spell: Spell): ChangeView {
  const { before, after } = change;
  const { id, type, players } = subjectOf(change);
  const { kind, properties } = findType(model, type)!;
  const changed = changedProperties(change);
  const masked = changed.filter((name) => veil.hides(type, name));
  const valuesOf = (side: Instance | undefined): Values =>
    Object.fromEntries(
      [...(side?.properties ?? [])]
        .filter(([name]) => changed.includes(name) && !masked.includes(name))
        .map(([name, value]) => [
          name,
          spell(properties.get(name)?.domain.base ?? 'string', value),
        ]),
    );
  const lasting = before ? 'update' : 'create';
  return {
    operation: after ? lasting : 'delete',
    kind: kind === 'objectType' ? 'object' : 'link',
    type,
    id,
    before: valuesOf(before),
    after: valuesOf(after),
    masked,
    players: players.map((player) => ({ role: player.role, type: player.type, id: player.id })),
  };
}

/** `model` is the one that the invocation ran under. */
export function viewEntry(
  entry: Entry,
  model: Model,
  veil: Veil,
  spell: Spell = valueToJson,
): InvocationView {
  const { id, action: name, target, actor, at, version, changes, reverts = null } = entry;
  const action = model.schema.elements.actionType.get(name);
  const given = (action ? parametersOf(model, action) : []).filter((parameter) =>
    entry.parameters.has(parameter.name),
  );
  const hidden = given.filter((parameter) => action && veil.hidesParameter(action, parameter));
  const shown = given
    .filter((parameter) => !hidden.includes(parameter))
    .map((parameter): [string, unknown] => {
      const items = entry.parameters.get(parameter.name)!;
      const value = isMany(parameter) ? items : items[0];
      return [
        parameter.name,
        value === undefined ? null : spell(parameter.domain.base ?? 'string', value),
      ];
    });
  return {
    id,
    action: name,
    target,
    actor: actor.email,
    at,
    version,
    parameters: Object.fromEntries(shown),
    masked: hidden.map((parameter) => parameter.name),
    changes: changes
      .filter((change) => !isSecretLink(veil, change))
      .map((change) => viewChange(model, veil, change, spell)),
    reverts,
    revertedBy: null,
    replayed: false,
  };
}
