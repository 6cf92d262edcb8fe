/**
 * Changes of labels, edge types and roles. Names can be swapped, so every affected type first
 * leaves its old form for a marker label, is changed under that, and then takes its new form.
 */
import { roleEdge } from '@/core/targets';
import type { EdgeLayout, TypeLayout } from '@/core/targets';
import type { Cause, Step } from '../migration';
import type { EdgeTarget, Scope } from '../operation';
import type { TypePair } from '../pairing';
import { movingName, scopeOf } from '../scope';
import { mirrored, subjectOf } from './context';
import type { PlanContext } from './context';
import { archiveEdges } from './removals';

function nodeLabels(type: TypeLayout): string[] {
  return type.entity === 'node' ? type.labels : [];
}

function labelsOnlyIn(type: TypeLayout, other: TypeLayout): string[] {
  return nodeLabels(type).filter((label) => !nodeLabels(other).includes(label));
}

function staysEdge(pair: TypePair): pair is TypePair & { before: EdgeLayout; after: EdgeLayout } {
  const { before, after, roles } = pair;
  return before.entity === 'edge' && after.entity === 'edge' && roles.kept.length === 2;
}

function needsMarker(pair: TypePair): boolean {
  const { before, after, roles } = pair;
  if (staysEdge(pair)) return false;
  return (
    before.entity === 'edge' ||
    after.entity === 'edge' ||
    labelsOnlyIn(before, after).length + labelsOnlyIn(after, before).length > 0 ||
    roles.removed.length + roles.added.length > 0 ||
    roles.kept.some(([old, next]) => old.name !== next.name)
  );
}

function markedPairs(context: PlanContext): TypePair[] {
  return context.changed.filter(needsMarker);
}

/** The same from whichever side the change is seen. */
function markerOf({ side }: PlanContext, { before, after }: TypePair): Scope {
  const type = side === 'old' ? after.name : before.name;
  return { type, entity: 'node', label: movingName(type) };
}

function formCause(context: PlanContext, pair: TypePair): Cause {
  const kinds = [
    'element_renamed',
    'parent_changed',
    'role_added',
    'role_removed',
    'role_renamed',
  ] as const;
  return context.causeOf(subjectOf(pair), ...kinds, 'cardinality_changed', 'ordered_changed');
}

function leaveOldForms(context: PlanContext): Step[] {
  return markedPairs(context).map((pair): Step => {
    const { before } = pair;
    const cause = formCause(context, pair);
    const marker = markerOf(context, pair);
    if (before.entity === 'node') {
      const scope = scopeOf(context.before, before);
      return {
        cause,
        up: { kind: 'relabel', scope, add: [marker.label], remove: [] },
        down: { kind: 'relabel', scope: marker, add: [], remove: [marker.label] },
      };
    }
    const forms = {
      type: before.name,
      edge: before.label,
      label: marker.label,
      sourceEdge: roleEdge(before.sourceRole),
      targetEdge: roleEdge(before.targetRole),
      slot: `${context.side}.form.${before.name}`,
    };
    return {
      cause,
      up: { kind: 'edgesToNodes', ...forms },
      down: { kind: 'nodesToEdges', ...forms },
    };
  });
}

function swapLabels(context: PlanContext): Step[] {
  return markedPairs(context).flatMap((pair): Step[] => {
    const add = labelsOnlyIn(pair.after, pair.before);
    const remove = labelsOnlyIn(pair.before, pair.after);
    if (add.length + remove.length === 0) return [];
    const scope = markerOf(context, pair);
    const up = { kind: 'relabel' as const, scope, add, remove };
    return [{ cause: formCause(context, pair), up, down: { ...up, add: remove, remove: add } }];
  });
}

function archiveRoles(context: PlanContext): Step[] {
  const kind = context.side === 'old' ? 'role_removed' : 'role_added';
  return markedPairs(context).flatMap((pair) =>
    pair.roles.removed.map((role) =>
      archiveEdges(context.causeOf(subjectOf(pair, role), kind), {
        edge: roleEdge(role.name),
        source: markerOf(context, pair),
        type: pair.before.name,
        role: role.name,
        slot: `${context.side}.${pair.before.name}.${role.name}`,
      }),
    ),
  );
}

function moveEdges(cause: Cause, from: EdgeTarget, to: string, reversed = false): Step {
  const up = {
    kind: 'moveEdges' as const,
    ...from,
    to,
    ...(reversed && { reverse: true as const }),
  };
  return { cause, up, down: { ...up, edge: to, to: from.edge } };
}

/** Gives, in order, what must leave its name before anything else runs, and what arrives after. */
function renameEdges(context: PlanContext): [leaving: Step[], arriving: Step[]] {
  const leaving: Step[] = [];
  const arriving: Step[] = [];
  for (const pair of context.changed) {
    if (!staysEdge(pair)) continue;
    const { before, after, roles } = pair;
    const reversed = roles.kept.some(
      ([a, b]) => a.name === before.sourceRole && b.name === after.targetRole,
    );
    if (before.label === after.label && !reversed) continue;
    const cause = formCause(context, pair);
    if (context.before.byLabel.has(after.label) || context.after.byLabel.has(before.label)) {
      leaving.push(moveEdges(cause, { edge: before.label }, movingName(after.label), reversed));
      arriving.push(moveEdges(cause, { edge: movingName(after.label) }, after.label));
    } else arriving.push(moveEdges(cause, { edge: before.label }, after.label, reversed));
  }
  return [leaving, arriving];
}

function renameRoles(context: PlanContext): Step[] {
  return markedPairs(context).flatMap((pair) => {
    const source = markerOf(context, pair);
    const renamed = pair.roles.kept.filter(([old, next]) => old.name !== next.name);
    const direct = renamed.length === 1;
    const moves = renamed.map(([old, next]): Step[] => {
      const cause = context.causeOf(subjectOf(pair, next, old), 'role_renamed', 'role_added');
      const [from, to] = [roleEdge(old.name), roleEdge(next.name)];
      if (direct) return [moveEdges(cause, { edge: from, source }, to)];
      return [
        moveEdges(cause, { edge: from, source }, movingName(to)),
        moveEdges(cause, { edge: movingName(to), source }, to),
      ];
    });
    return [
      ...moves.flatMap((steps) => steps.slice(0, 1)),
      ...moves.flatMap((steps) => steps.slice(1)),
    ];
  });
}

export function changeForms(context: PlanContext): Step[] {
  const [leaving, arriving] = renameEdges(context);
  return [
    ...leaving,
    ...leaveOldForms(context),
    ...archiveRoles(context),
    ...renameRoles(context),
    ...swapLabels(context),
    ...mirrored(context, archiveRoles),
    ...mirrored(context, leaveOldForms),
    ...arriving,
  ];
}
