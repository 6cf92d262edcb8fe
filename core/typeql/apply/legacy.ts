/** What TypeQL 2 and Graql leave implicit, settled once every query has been applied. */
import type { Diagnostic, SourceRange } from '@/core/model';
import type { TypeKind } from '../syntax';
import { findAnnotation } from './annotations';
import { newCapability } from './define';
import { ancestorsOf } from './drafts';
import type { Drafts, RoleDraft, TypeDraft } from './drafts';
import { showClause } from './lookup';

const MANUAL_UPGRADE = 'manual-upgrade';

/** Whether a diagnostic tells of something that TypeQL 3 lacks and a person must rewrite. */
export function needsManualUpgrade({ code }: Pick<Diagnostic, 'code'>): boolean {
  return code === MANUAL_UPGRADE;
}

function note(drafts: Drafts, message: string, range: SourceRange): void {
  drafts.warn(MANUAL_UPGRADE, message, range);
}

/** Validation reports the parent that leads nowhere; the guess keeps that to one message. */
function guessKind(type: TypeDraft, owned: Set<TypeDraft>): TypeKind {
  if (type.value || owned.has(type)) return 'attribute';
  return type.roles ? 'relation' : 'entity';
}

function inheritKinds(drafts: Drafts, types: TypeDraft[]): void {
  const owned = new Set(types.flatMap((type) => [...(type.owns?.keys() ?? [])]));
  for (const type of types) {
    // Early Graql's name for the root of relations.
    if (type.parent?.label.name !== 'relationship' || type.parent.declaration) continue;
    if (drafts.mention(type.parent.label).foreign) continue;
    type.kind = 'relation';
    type.sub = type.parent = undefined;
  }
  for (const type of types) {
    const chain = new Set<TypeDraft>();
    let next: TypeDraft | undefined = type;
    for (; next?.declaration && !next.kind && !chain.has(next); next = next.parent) chain.add(next);
    const kind = next?.kind ?? guessKind(type, owned);
    for (const heir of chain) {
      heir.incomplete ||= !next?.kind;
      heir.kind = kind;
    }
  }
}

/** A subtype could repeat an inherited role, and `plays` could name it through the subtype. */
function foldInheritedRoles(type: TypeDraft): void {
  for (const [name, role] of type.roles ?? []) {
    const source = ancestorsOf(type).findLast((other) => other.roles?.get(name)?.relates);
    const inherited = source?.roles?.get(name);
    if (!inherited) continue;
    role.players.forEach((plays, player) => inherited.players.set(player, plays));
    type.roles?.delete(name);
  }
}

/** Graql had one namespace for roles: a player plays its role in every relation that has it. */
function scopePlays(drafts: Drafts): void {
  const rolesByName = new Map<string, RoleDraft[]>();
  for (const type of drafts.types.values()) {
    for (const [name, role] of type.roles ?? []) {
      if (role.relates && !rolesByName.get(name)?.push(role)) rolesByName.set(name, [role]);
    }
  }
  for (const { player, clause } of drafts.unscopedPlays) {
    const roles = rolesByName.get(clause.target.name) ?? [];
    const plays = { ...newCapability(clause, true), directives: clause.directives };
    for (const role of roles) role.players.set(player, plays);
    if (roles.length > 0 || !player.legacy) continue;
    drafts.undefinedName(clause.target, rolesByName.keys(), 'is not a role of any relation.');
  }
}

/** In Graql a role could specialise that of any relation, not only one that it inherits. */
function settleSpecialisations(drafts: Drafts, types: TypeDraft[]): void {
  const declares = (type: TypeDraft, name: string): boolean =>
    type.roles?.get(name)?.relates !== undefined;
  for (const type of types) {
    for (const role of type.roles?.values() ?? []) {
      const { name, range } = role.specialises ?? {};
      if (!name || !range || ancestorsOf(type).some((other) => declares(other, name))) continue;
      if (!types.some((other) => other !== type && declares(other, name))) continue;
      const message = `\`${type.label.name}\` does not inherit \`${name}\`, so in TypeQL 3 \`${role.name.name}\` cannot specialise it. It is read as a role of its own.`;
      note(drafts, message, range);
      role.specialises = undefined;
    }
  }
}

function settleOwnerships(drafts: Drafts, type: TypeDraft): void {
  for (const owns of type.owns?.values() ?? []) {
    const { clause } = owns;
    const written = `\`${type.label.name}\` has ${showClause(clause)}`;
    if (type.kind === 'attribute') {
      const message = `${written}, but in TypeQL 3 an attribute owns nothing, so this is left out. Make \`${type.label.name}\` an entity, or move the ownership to its owners.`;
      note(drafts, message, clause.range);
    } else if (clause.as) {
      const message = `${written} in place of \`${clause.as.name}\`. TypeQL 3 has no \`owns … as\`, so it is read as owning both. Check that this is meant.`;
      note(drafts, message, clause.range);
      const replaced = drafts.mention(clause.as);
      const key = ancestorsOf(type).flatMap(
        (other) => findAnnotation(other.owns?.get(replaced), 'key') ?? [],
      );
      if (owns.annotations.length === 0) owns.annotations = key.slice(0, 1);
    }
  }
  if (type.kind === 'attribute') type.owns = undefined;
}

function settlePlayers(drafts: Drafts, { players }: RoleDraft): void {
  for (const [player, { clause, legacy }] of players) {
    if (!legacy) continue;
    const written = `\`${player.label.name}\` has ${showClause(clause)}`;
    if (player.kind === 'attribute') {
      const message = `${written}, but in TypeQL 3 an attribute plays no role, so this is left out. Let the relation own it, or make it an entity.`;
      note(drafts, message, clause.range);
      players.delete(player);
    } else if (clause.as) {
      const message = `${written} in place of \`${clause.as.name}\`. TypeQL 3 has no \`plays … as\`, so it is read as playing both. Check that this is meant.`;
      note(drafts, message, clause.range);
    }
  }
}

export function settleLegacy(drafts: Drafts): void {
  const types = drafts.hasLegacy ? [...drafts.types.values()].filter((type) => type.legacy) : [];
  inheritKinds(drafts, types);
  types.forEach(foldInheritedRoles);
  if (drafts.unscopedPlays.length > 0) {
    scopePlays(drafts);
    settleSpecialisations(drafts, types);
  }
  // Parents first, since a key passes down a chain of `owns … as`.
  const depths = new Map(types.map((type) => [type, type.owns ? ancestorsOf(type).length : 0]));
  for (const type of types.sort((a, b) => depths.get(a)! - depths.get(b)!)) {
    settleOwnerships(drafts, type);
    type.roles?.forEach((role) => settlePlayers(drafts, role));
  }
  for (const { name } of drafts.named.rule.values()) {
    const message = `TypeQL 3 has no rules, so \`${name.name}\` is kept but never run. Rewrite it as a function.`;
    note(drafts, message, name.range);
  }
}
