/** Narrows the types that each variable of a query can have, until one is left with none. */
import { findType } from '@/core/model';
import type { Fact, Pattern, Ref, SourceRange } from '@/core/model';
import { listNames } from '../checker';
import type { Names, TypeIndex } from './type-index';

export interface Contradiction {
  reason: string;
  range: SourceRange;
  /** It lies in a branch, so the rest of the query may still match. */
  nested: boolean;
}

/** The types left to each variable, over those of the enclosing pattern. One that is absent can have any. */
class Candidates {
  private readonly own = new Map<string, Names>();

  constructor(private readonly outer?: Candidates) {}

  get(variable: string): Names | undefined {
    return this.own.get(variable) ?? this.outer?.get(variable);
  }

  set(variable: string, names: Names): void {
    this.own.set(variable, names);
  }
}

type Finding = Omit<Contradiction, 'nested'>;
type FactOf<Kind extends Fact['is']> = Extract<Fact, { is: Kind }>;

/** Real queries settle in two or three. Stopping early can miss a contradiction, never invent one. */
const MOST_ROUNDS = 8;

function intersect(known: Names | undefined, allowed: Names): Names {
  if (!known) return allowed;
  const [small, large] = known.size <= allowed.size ? [known, allowed] : [allowed, known];
  const common = new Set([...small].filter((name) => large.has(name)));
  return common.size === known.size ? known : common;
}

class Inference {
  private changed = false;

  constructor(
    private readonly index: TypeIndex,
    readonly candidates: Candidates,
  ) {}

  /** Stated types go first, so that reasons speak of what the author wrote. */
  settle(facts: Fact[]): Finding | undefined {
    const ordered = facts.toSorted((a, b) => Number(b.is === 'isa') - Number(a.is === 'isa'));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.changed = false;
      for (const fact of ordered) {
        const finding = this.apply(fact);
        if (finding) return finding;
      }
      if (!this.changed) break;
    }
    return undefined;
  }

  private apply(fact: Fact): Finding | undefined {
    switch (fact.is) {
      case 'isa':
        return this.applyIsa(fact.variable, fact.type, fact.exact);
      case 'has':
        return this.applyHas(fact);
      case 'links':
        return this.applyLinks(fact);
      case 'returns':
        return this.applySignature(
          fact.variable,
          { ...fact.type, range: fact.range },
          'is returned',
        );
      case 'call':
        return this.applyCall(fact);
    }
  }

  /** False, with nothing changed, when no type would be left. */
  private narrow(variable: string, allowed: Names): boolean {
    const known = this.candidates.get(variable);
    const narrowed = intersect(known, allowed);
    if (narrowed.size === 0) return false;
    this.changed ||= narrowed !== known;
    this.candidates.set(variable, narrowed);
    return true;
  }

  /** The most general of a variable's types, which stand for the rest. */
  private describe(variable: string): string {
    const names = this.candidates.get(variable);
    if (!names) return 'any type';
    const { objectTypes, linkTypes, sharedProperties } = this.index.model;
    const roots = [...names].filter((name) => {
      const type = objectTypes.get(name) ?? linkTypes.get(name) ?? sharedProperties.get(name);
      return !names.has(type?.ancestors[0] ?? '');
    });
    return listNames(roots);
  }

  private applyIsa(variable: string, type: Ref, exact: boolean, place = ''): Finding | undefined {
    if (!this.index.isType(type.name)) return undefined;
    const allowed = exact ? new Set([type.name]) : this.index.subtypesOf(type.name);
    if (this.narrow(variable, allowed)) return undefined;
    const reason = `\`${variable.split('#')[0]}\` cannot be both ${this.describe(variable)} and \`${type.name}\`${place}`;
    return { reason, range: type.range };
  }

  private applyHas({ variable, attribute }: FactOf<'has'>): Finding | undefined {
    const { name, range } = attribute;
    if (!this.index.isType(name)) return undefined;
    if (this.narrow(variable, this.index.owners.get(name) ?? new Set())) return undefined;
    const isKnown = this.candidates.get(variable) !== undefined;
    return {
      reason: isKnown ? `${this.describe(variable)} has no \`${name}\`` : `nothing has \`${name}\``,
      range,
    };
  }

  private applyLinks({ variable, role, player, range }: FactOf<'links'>): Finding | undefined {
    const { index } = this;
    const having = role ? index.links.get(role.name) : undefined;
    if (role && !having) return undefined;
    if (
      !this.narrow(
        variable,
        having ?? this.candidates.get(variable) ?? new Set(index.model.linkTypes.keys()),
      )
    ) {
      const lacks = role ? `has no role \`${role.name}\`` : 'has no roles';
      return { reason: `${this.describe(variable)} ${lacks}`, range: role?.range ?? range };
    }
    const known = this.candidates.get(player);
    const [links, players] = [new Set<string>(), new Set<string>()];
    for (const name of this.candidates.get(variable)!) {
      const link = index.model.linkTypes.get(name);
      for (const candidate of link ? index.rolesOf(link, role?.name) : []) {
        for (const type of intersect(known, index.playersOf(candidate))) {
          players.add(type);
          links.add(name);
        }
      }
    }
    if (this.narrow(player, players) && this.narrow(variable, links)) return undefined;
    const what = role ? `\`${role.name}\`` : 'a role';
    let claim = `nothing plays ${what}`;
    if (known)
      claim = `${this.describe(player)} ${role ? `does not play ${what}` : 'plays no role'}`;
    return { reason: `${claim} in ${this.describe(variable)}`, range };
  }

  /** Attributes and values convert into each other, so only objects and links are held to it. */
  private applySignature(variable: string, type: Ref, role: string): Finding | undefined {
    return (
      findType(this.index.model, type.name) &&
      this.applyIsa(variable, type, false, `, which ${role}`)
    );
  }

  private applyCall(call: FactOf<'call'>): Finding | undefined {
    const { name, range } = call.function;
    const parameters = this.index.model.schema.elements.function.get(name)?.parameters ?? [];
    if (parameters.length !== call.arguments.length) return undefined;
    for (const [position, variable] of call.arguments.entries()) {
      const { type } = parameters[position]!;
      const finding =
        variable &&
        !type.list &&
        this.applySignature(variable, { ...type, range }, `\`${name}\` takes`);
      if (finding) return finding;
    }
    return undefined;
  }
}

function search(
  index: TypeIndex,
  pattern: Pattern,
  outer: Candidates,
  nested: boolean,
): Contradiction[] {
  const inference = new Inference(index, new Candidates(outer));
  const finding = inference.settle(pattern.facts);
  if (finding) return [{ ...finding, nested }];
  return pattern.nested.flatMap((inner) => search(index, inner, inference.candidates, true));
}

/** At most one for each branch. Names that are not defined are passed over. */
export function findContradictions(index: TypeIndex, pattern: Pattern): Contradiction[] {
  return search(index, pattern, new Candidates(), false);
}
