/** Takes data out of a database and puts it in. Values are canonical text, and travel as parameters. */
import { canonicalValue } from '@/core/model';
import type { BaseType } from '@/core/model';
import { valueTypeName } from '@/core/targets/typedb';
import type { LinkSlot, ValueSlot } from '@/core/targets/typedb';
import type { Concept, TypedbScalar, TypedbTransaction } from './client';

/** An owner's iid and one of its values. */
export type Owned = [owner: string, value: string];
export type Link = [relation: string, player: string];

function textOf(base: BaseType, concept: Concept | undefined): string {
  const text = String(concept?.value);
  return canonicalValue(base, base === 'decimal' ? text.replace(/dec$/, '') : text) ?? text;
}

function parameter(base: BaseType, text: string): TypedbScalar {
  if (base === 'integer') return BigInt(text);
  if (base === 'double') return Number(text);
  if (base === 'boolean') return text === 'true';
  return base === 'decimal' && !text.includes('.') ? `${text}.0` : text;
}

/** Binds `$x` to the given instances of a type, or to all of them. */
function among(type: string, iids?: readonly string[]): [string, { x: string }[] | undefined] {
  const match = `match $x isa! ${type};`;
  return [iids ? `given $x: ${type}; ${match}` : match, iids?.map((x) => ({ x }))];
}

export class Facts {
  constructor(private readonly transaction: TypedbTransaction) {}

  async instances(type: string, condition = ''): Promise<string[]> {
    const rows = await this.transaction.run(`match $x isa! ${type}; ${condition}`);
    return rows.map(({ x }) => x!.iid!);
  }

  /** How many `$y` each instance has, where `pattern` relates `$x` to `$y`. None is left out. */
  async counts(type: string, pattern: string): Promise<Map<string, number>> {
    const query = `match $x isa! ${type}; ${pattern} select $x, $y; distinct; reduce $n = count($y) groupby $x;`;
    const rows = await this.transaction.run(query);
    return new Map(rows.map(({ x, n }) => [x!.iid!, Number(n!.value)]));
  }

  async deleteInstances(type: string, iids?: readonly string[]): Promise<void> {
    const [match, given] = among(type, iids);
    await this.transaction.run(`${match} delete $x;`, given);
  }

  /** Gives the new iid for each old one. */
  async createInstances(type: string, iids: readonly string[]): Promise<[string, string][]> {
    const query = `given $old: string; insert $x isa ${type};`;
    const rows = await this.transaction.run(
      query,
      iids.map((old) => ({ old })),
    );
    return rows.map(({ old, x }) => [String(old!.value), x!.iid!]);
  }

  async takeValues(slot: ValueSlot, owners?: readonly string[]): Promise<Owned[]> {
    const [match, given] = among(slot.owner, owners);
    const query = `${match} $x has $a; $a isa! ${slot.attribute}; delete has $a of $x;`;
    const rows = await this.transaction.run(query, given);
    return rows.map(({ x, a }) => [x!.iid!, textOf(slot.base, a)]);
  }

  async putValues({ owner, attribute, base }: ValueSlot, values: readonly Owned[]): Promise<void> {
    await this.transaction.run(
      `given $x: ${owner}, $v: ${valueTypeName(base)}; match $x isa! ${owner}; ` +
        `insert $x has ${attribute} == $v; select $x;`,
      values.map(([x, text]) => ({ x, v: parameter(base, text) })),
    );
  }

  /** All of the slot's links, or those of the given relations or players. */
  async takeLinks(
    slot: LinkSlot,
    by: 'relation' | 'player',
    iids?: readonly string[],
  ): Promise<Link[]> {
    const [match, given] = among(slot[by], iids);
    const [relation, player] = by === 'relation' ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const other = `$y isa! ${slot[by === 'relation' ? 'player' : 'relation']};`;
    const links = `links (${slot.role}: $${player})`;
    const query = `${match} ${other} $${relation} ${links}; delete ${links} of $${relation};`;
    const rows = await this.transaction.run(query, given);
    return rows.map((row) => [row[relation]!.iid!, row[player]!.iid!]);
  }

  async putLinks({ relation, role, player }: LinkSlot, links: readonly Link[]): Promise<void> {
    await this.transaction.run(
      `given $r: ${relation}, $x: ${player}; match $r isa! ${relation}; $x isa! ${player}; ` +
        `insert $r links (${role}: $x);`,
      links.map(([r, x]) => ({ r, x })),
    );
  }

  /** The values that exist by themselves, as those of an `@independent` attribute can. */
  async takeAttributes(label: string, base: BaseType): Promise<string[]> {
    const rows = await this.transaction.run(`match $a isa! ${label};`);
    await this.transaction.run(`match $a isa! ${label}; delete $a;`);
    return rows.map(({ a }) => textOf(base, a));
  }

  async putAttributes(label: string, base: BaseType, values: readonly string[]): Promise<void> {
    await this.transaction.run(
      `given $v: ${valueTypeName(base)}; insert $a isa ${label} == $v;`,
      values.map((text) => ({ v: parameter(base, text) })),
    );
  }
}
