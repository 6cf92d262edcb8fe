import { subtypesOf } from '@/core/model';
import type { ActionEdit, ActionType, Model } from '@/core/model';
import { concreteLayouts, encodeValue, layoutOf } from '@/core/targets';
import type { Layout, TypeLayout } from '@/core/targets';
import type { Change, Instance } from '../changes';
import { describeCriterion } from '../criteria';
import { parametersOf } from '../parameters';
import { boundsOf, describeBound, linksReachedFrom, shiftsUnder } from '../roles';
import { describeActionEdit } from '../summary';
import { findNode, idLabels } from './find';
import { beyondBound, criterionCondition } from './guards';
import { createPart, deletePart, playerPart, updatePart } from './parts';
import type { Part } from './parts';
import { comment, forEachRow, inWritingOrder, writingLines, writingRows } from './write';
import type { Write } from './write';

export interface Template {
  cypher: string;
  bind(target: Instance, changes: Change[]): Write;
}

/** The type of each variable that stands for stored objects. */
type Variables = Map<string, string>;

/** The fewest layouts whose labels cover all instances of a type or interface. */
function coveringLayouts(layout: Layout, name: string | undefined): TypeLayout[] {
  const types = name === undefined ? [] : subtypesOf(layout.model, name);
  const layouts = types.map((type) => layout.types.get(type.name)!);
  const nodes = new Set(layouts.flatMap((one) => (one.entity === 'node' ? one.name : [])));
  return layouts.filter(({ entity, type }) =>
    entity === 'edge' ? !type.abstract : !type.ancestors.some((above) => nodes.has(above)),
  );
}

/** Those that the edit can create or delete instances of, or take a player from. */
function reachOf(layout: Layout, variables: Variables, edit: ActionEdit): TypeLayout[] {
  if (edit.operation === 'set') return [];
  if (edit.operation === 'create_object' || edit.operation === 'create_link') {
    return [layout.types.get(edit.type.name)!];
  }
  const name = edit.operation === 'delete_link' ? edit.type.name : variables.get(edit.object.name);
  return name === undefined
    ? []
    : [...concreteLayouts(layout, name), ...linksReachedFrom(layout, name)];
}

function partsOf(layout: Layout, variables: Variables, edit: ActionEdit): Part[] {
  switch (edit.operation) {
    case 'set':
      return coveringLayouts(layout, variables.get(edit.object?.name ?? 'this')).flatMap((type) => {
        const properties = edit.values.flatMap(
          ({ target }) => type.properties.get(target.name) ?? [],
        );
        return properties.length > 0 ? updatePart(layout, type, properties) : [];
      });
    case 'create_object':
      return [createPart(layout, layout.types.get(edit.type.name)!)];
    case 'create_link': {
      const link = layout.types.get(edit.type.name)!;
      const players = edit.players.flatMap(({ target }) =>
        link.entity === 'node' ? playerPart(layout, link, target.name) : [],
      );
      return [createPart(layout, link), ...players];
    }
    case 'delete_object':
    case 'delete_link': {
      const name = 'type' in edit ? edit.type.name : variables.get(edit.object.name);
      // Edges go with their node.
      const nodes = reachOf(layout, variables, edit).filter(({ entity }) => entity === 'node');
      return [...coveringLayouts(layout, name), ...nodes].map((type) => deletePart(layout, type));
    }
  }
}

function compile(model: Model, action: ActionType): Template {
  const layout = layoutOf(model);
  const { name, target, criteria, edits } = action;
  const variables: Variables = new Map([['this', target.name]]);
  for (const { name: variable, objectType } of parametersOf(model, action)) {
    if (objectType) variables.set(variable, objectType);
  }
  const targets = concreteLayouts(layout, target.name);
  const conditions = criteria.map((criterion) => criterionCondition(targets, criterion));
  const reached = new Set(edits.flatMap((edit) => reachOf(layout, variables, edit)));
  const bounds = boundsOf(layout).filter(({ seats }) =>
    seats.some(({ link }) => reached.has(link)),
  );
  const parts = inWritingOrder(edits.flatMap((edit) => partsOf(layout, variables, edit)));

  const cypher = [
    comment(`${name} on ${target.name}`),
    ...edits.map((edit) => comment(`- ${describeActionEdit(edit)}`)),
    ...findNode('this', idLabels(layout, [target.name]), '$this'),
    ...conditions.flatMap(({ condition }, index) => [
      comment(describeCriterion(criteria[index]!)),
      `WITH this WHERE ${condition}`,
    ]),
    ...bounds.flatMap((bound, index) => [
      comment(describeBound(bound)),
      ...forEachRow(`shifts_${index + 1}`, [
        ...beyondBound(layout, bound),
        'RETURN count(row) AS beyond',
      ]),
      'WITH this, beyond WHERE beyond = 0 WITH this',
    ]),
    ...writingLines(parts),
  ].join('\n');

  function bind(instance: Instance, changes: Change[]): Write {
    const own = layout.types.get(instance.type)!.properties;
    const judged = conditions.flatMap((one) => one.judged.flatMap((p) => own.get(p.name) ?? []));
    const shifts = bounds.map((bound, index) => {
      const rows = shiftsUnder(layout, bound, changes).map(({ id, by }) => ({ id, by }));
      return [`shifts_${index + 1}`, rows] as const;
    });
    const parameters = {
      this: instance.id,
      judged: new Map(judged.map((p) => [p.key, encodeValue(p, instance.properties.get(p.name))])),
      ...Object.fromEntries(shifts),
      ...writingRows(parts, changes),
    };
    return { cypher, parameters };
  }
  return { cypher, bind };
}

const templates = new WeakMap<Model, Map<string, Template>>();

/** The action must be of a model without errors. */
export function templateOf(model: Model, action: ActionType): Template {
  const known = templates.get(model) ?? new Map<string, Template>();
  const template = known.get(action.name) ?? compile(model, action);
  templates.set(model, known.set(action.name, template));
  return template;
}
