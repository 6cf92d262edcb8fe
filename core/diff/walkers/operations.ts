import type { Consumer, MigrationStep, Source } from '@/core/model';
import type { Json } from '../edit';
import { asJson, asSet } from '../json';
import type { Side } from '../side';
import type { Walker } from './walker';

function mappingOf(side: Side, source: Source): Json {
  const target = side.type(source.type.name);
  const columns = source.columns.map(({ property, column, separator }) => ({
    property: side.member(target, property.name),
    column,
    separator,
  }));
  const players = source.players.map(({ role, type, by, column, separator }) => ({
    role: side.member(target, role.name),
    type: side.type(type.name),
    by: side.member(side.type(type.name), by.name),
    column,
    separator,
  }));
  const { format, mode, options } = source;
  return asJson({ format, mode, options, columns: asSet(columns), players: asSet(players) });
}

export const sourceWalker: Walker<Source> = {
  definition: (side, source) => ({
    target: side.type(source.type.name),
    mapping: mappingOf(side, source),
    interval: source.interval,
  }),

  compare({ before, after }, changes, old, next) {
    changes
      .compare('source_target_changed', before.type(old.type.name), next.type.name)
      .compare('source_mapping_changed', mappingOf(before, old), mappingOf(after, next))
      .compare('source_interval_changed', old.interval ?? null, next.interval ?? null);
  },
};

function asWritten({ element, member }: Consumer['uses'][number]): string {
  return member ? `${element.name}.${member.name}` : element.name;
}

/**
 * `counterpart` is the same consumer on the new side. A use that still has its old spelling there is
 * no edit of the consumer, though a rename breaks it.
 */
function usesOf(side: Side, consumer: Consumer, counterpart = consumer): string[] {
  const spellings = new Set(counterpart.uses.map(asWritten));
  const elements = consumer.uses.map((use) => {
    if (spellings.has(asWritten(use))) return asWritten(use);
    const { name } = use.element;
    const { member } = use;
    if (side.model.schema.elements.actionType.has(name)) {
      const action = side.element('actionType', name);
      return member ? `${action}.${side.member(action, member.name, 'actionType')}` : action;
    }
    const owner = side.element('function', side.type(name));
    return member ? `${owner}.${side.member(owner, member.name)}` : owner;
  });
  const queries = consumer.queries.map(({ normalised }) =>
    counterpart.queries.reduce((text, next) => side.code(text, next.normalised), normalised),
  );
  return asSet([...elements, ...queries]);
}

export const consumerWalker: Walker<Consumer> = {
  definition: (side, consumer) => ({ owner: consumer.owner, uses: usesOf(side, consumer) }),

  compare({ before, after }, changes, old, next) {
    changes
      .compare('consumer_owner_changed', old.owner ?? null, next.owner ?? null)
      .compare('consumer_uses_changed', usesOf(before, old, next), usesOf(after, next));
  },
};

function stepFacts({ stores, phase, up, down }: MigrationStep): Record<string, Json> {
  return { stores: asSet(stores), phase, up: up.trim(), down: down.trim() };
}

export const migrationStepWalker: Walker<MigrationStep> = {
  definition: (_, step) => stepFacts(step),

  compare(_, changes, old, next) {
    changes.compare('migration_step_changed', stepFacts(old), stepFacts(next));
  },
};
