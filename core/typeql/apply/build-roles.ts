import type { Player, Ref, Role } from '@/core/model';
import { NONE } from '../syntax';
import type { Directive } from '../syntax';
import { findAnnotation } from './annotations';
import { cardinalityOf } from './builder';
import type { Builder } from './builder';
import { commentsOf } from './comments';
import { ancestorsOf, isDefined } from './drafts';
import type { Capability, Drafts, RoleDraft, TypeDraft } from './drafts';
import { readDefinition, readMetadata } from './metadata';

const PLAYER = /^(\S+)(?:\s+(\d+)(\.\.(\d+)?)?)?$/;

export function buildPlayers(builder: Builder, role: RoleDraft): Player[] {
  const players: Player[] = [];
  for (const [type, plays] of role.players) {
    if (!isDefined(type) || type.kind === 'attribute') continue;
    const metadata = readMetadata(plays.annotations, commentsOf(builder.drafts, plays, 'plays'));
    players.push({
      name: builder.nameOf(type),
      range: plays.clause.range,
      cardinality: findAnnotation(plays, 'card')?.cardinality,
      metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    });
  }
  return players;
}

/** `# @played_by name 0..1`. The comments after it describe that player. */
function commentedPlayer(drafts: Drafts, [first, ...directives]: Directive[]): Player[] {
  const { text, range } = first!.value;
  const [, name, min, dots, max] = PLAYER.exec(text) ?? [];
  if (!name) {
    drafts.error('invalid-value', '`played_by` takes a name, and perhaps a cardinality.', range);
    return [];
  }
  const upper = dots ? max : min;
  const comments = commentsOf(drafts, { annotations: NONE, directives }, 'plays');
  const player: Player = {
    name,
    range: { ...range, end: range.start + name.length },
    cardinality: min ? { min: Number(min), max: upper ? Number(upper) : null } : undefined,
    metadata: comments && readMetadata(NONE, comments),
  };
  return [player];
}

/** The role's own comments, then those of each `@played_by`. */
function splitComments(directives: readonly Directive[]): Directive[][] {
  const groups: Directive[][] = [[]];
  for (const directive of directives) {
    if (directive.key.name === 'played_by') groups.push([]);
    groups.at(-1)!.push(directive);
  }
  return groups;
}

function specialisedRole(relation: TypeDraft, written: Ref): Ref {
  const replaced = ancestorsOf(relation).flatMap(
    (other) => other.roles?.get(written.name)?.relates ?? [],
  );
  const name = replaced[0]?.directives.find(({ key }) => key.name === 'name')?.value.text;
  return name ? { name, range: written.range } : written;
}

export function buildRole(
  builder: Builder,
  relation: TypeDraft,
  role: RoleDraft,
  relates: Capability,
): Role {
  const { drafts } = builder;
  const { annotations } = relates;
  const groups = splitComments(relates.directives);
  const directives = groups.shift()!;
  const comments = commentsOf(drafts, { annotations, directives }, 'relates');
  const definition = readDefinition(role.name, relates.clause.range, annotations, comments);
  return {
    name: definition.name,
    nameRange: definition.nameRange,
    range: definition.range,
    metadata: definition.metadata,
    renamedFrom: role.renamedFrom ?? definition.renamedFrom,
    players: buildPlayers(builder, role).concat(
      ...groups.map((group) => commentedPlayer(drafts, group)),
    ),
    cardinality: cardinalityOf(relates),
    ordered: relates.list,
    distinct: findAnnotation(relates, 'distinct') !== undefined,
    abstract: findAnnotation(relates, 'abstract') !== undefined,
    specialises: role.specialises && specialisedRole(relation, role.specialises),
  };
}
