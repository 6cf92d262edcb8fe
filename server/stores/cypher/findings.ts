import { matchClause, SAMPLE_SIZE } from '@/core/plan';
import type { Cause, Release, Sample, Selection, Violation, ViolationKind } from '@/core/plan';
import {
  decodeValue,
  ID_KEY,
  identifiersOf,
  layoutOf,
  layoutOfLabels,
  ROLE_PREFIX,
} from '@/core/targets';
import type { PropertyValue } from '@/core/targets';
import type { CypherSession, Parameters, Row } from './session';

/** In a rehearsal, marks a value that could not be converted, so that it is not also called missing. */
export const reportedKey = (propertyKey: string): string => `_reported_${propertyKey}`;

export interface Finding {
  cause: Cause;
  kind: ViolationKind;
  type: string;
  /** What follows "3 of 10 customer records". */
  predicate: string;
  count: number;
  total: number;
  samples: Sample[];
}

export interface Shown {
  name: string;
  key: string;
}

const FEW_TYPES = 3;
const MOST_PLAYERS = 6;

/** Gathers what a rehearsal finds, one violation for each edit and kind of fault. */
export class Findings {
  private readonly found = new Map<string, Finding[]>();

  constructor(
    private readonly session: CypherSession,
    private readonly release: Release,
  ) {}

  add(finding: Finding): void {
    const { cause, kind, predicate } = finding;
    const id = JSON.stringify([cause, kind, predicate, this.isLostLink(finding)]);
    this.found.set(id, [...(this.found.get(id) ?? []), finding]);
  }

  /** Of the records that `source`, a selection or clauses, binds to `n`. */
  async sample(
    type: string,
    source: Selection | string,
    shown: Shown[] = [],
    parameters?: Parameters,
  ): Promise<Sample[]> {
    const clauses = typeof source === 'string' ? source : matchClause(source);
    const isEdge = typeof source !== 'string' && source.anchor === 'a';
    const ids = isEdge ? '[id(a), id(b)]' : '[id(n)]';
    const rows = await this.session.read<{ stored: Row; at: number[] }>(
      `${clauses} RETURN properties(n) AS stored, ${ids} AS at LIMIT ${SAMPLE_SIZE}`,
      parameters,
    );
    const samples: Sample[] = [];
    for (const { stored, at } of rows) {
      const sample = this.sampleOf(type, stored, shown);
      const hasPlayers = typeof source !== 'string' && this.isLink(type);
      samples.push(hasPlayers ? { ...sample, players: await this.playersAt(at, isEdge) } : sample);
    }
    return samples;
  }

  /** `at` holds the ids of an edge's two ends, or that of a link's node. */
  private async playersAt(at: number[], isEdge: boolean): Promise<Sample[]> {
    const players: Sample[] = [];
    for (const id of at) {
      const clauses = isEdge
        ? `MATCH (p) WHERE id(p) = ${id}`
        : `MATCH (n) WHERE id(n) = ${id} WITH n MATCH (n)-[e]->(p) WHERE type(e) STARTS WITH '${ROLE_PREFIX}'`;
      const rows = await this.session.read<{ stored: Row; labels: string[] }>(
        `${clauses} RETURN properties(p) AS stored, labels(p) AS labels LIMIT ${MOST_PLAYERS}`,
      );
      for (const { stored, labels } of rows) {
        const type =
          this.typeOf(labels) ?? layoutOfLabels(layoutOf(this.release.before), labels)?.name;
        if (type) players.push(this.sampleOf(type, stored, []));
      }
    }
    return players;
  }

  /** The concrete type behind a node's labels in the new version. */
  typeOf(labels: string[]): string | undefined {
    return layoutOfLabels(layoutOf(this.release.after), labels)?.name;
  }

  sampleOf(type: string, stored: Row, shown: Shown[]): Sample {
    const values = [...this.identifiers(type), ...shown].flatMap(
      ({ name, key }): [string, PropertyValue][] => {
        const value = Object.hasOwn(stored, key)
          ? decodeValue({ many: false }, stored[key])
          : undefined;
        return value === undefined ? [] : [[name, value]];
      },
    );
    const id = stored[ID_KEY];
    return { id: typeof id === 'string' ? id : '', type, properties: Object.fromEntries(values) };
  }

  violations(): Violation[] {
    const linksLast = [...this.found.values()].sort(
      ([a], [b]) => Number(this.isLostLink(a!)) - Number(this.isLostLink(b!)),
    );
    return linksLast.flatMap((parts): Violation[] => {
      const atFault = parts.filter((part) => part.count > 0);
      if (!atFault[0]) return [];
      const { cause, kind, predicate } = atFault[0];
      const count = atFault.reduce((sum, part) => sum + part.count, 0);
      // A type's first total counts: later steps find fewer records, as they archive them.
      const totals = new Map<string, number>();
      for (const part of parts) if (!totals.has(part.type)) totals.set(part.type, part.total);
      const total = [...totals.values()].reduce((sum, part) => sum + part, 0);
      const types = [...totals].filter(([, size]) => size > 0).map(([type]) => type);
      const records =
        types.length > FEW_TYPES ? 'records' : `${new Intl.ListFormat('en').format(types)} records`;
      const message = `${count.toLocaleString('en')} of ${total.toLocaleString('en')} ${records} ${predicate}.`;
      const blocking = kind !== 'removed' && this.release.migration.undoes === undefined;
      const samples = atFault.flatMap((part) => part.samples).slice(0, SAMPLE_SIZE);
      return [{ ...cause, kind, blocking, count, total, message, samples }];
    });
  }

  /** The links that go with a removed type are counted apart from its own records. */
  private isLostLink({ kind, type }: Finding): boolean {
    return kind === 'removed' && this.isLink(type);
  }

  private isLink(type: string): boolean {
    const { before, after } = this.release;
    return before.linkTypes.has(type) || after.linkTypes.has(type);
  }

  /** Midway, a key that changes hands could hold another property's value, so it is not shown. */
  private identifiers(type: string): Shown[] {
    const { before, after, migration } = this.release;
    const renamed = migration.renames.members;
    const changesHands = (name: string): boolean =>
      renamed.some(({ from }) => from === name) && renamed.some(({ to }) => to === name);
    return [before, after].flatMap((model) => {
      const layout = layoutOf(model).types.get(type);
      const names = (layout && identifiersOf(layout)[0]) ?? [];
      return names
        .filter((name) => !changesHands(name))
        .flatMap((name) => layout?.properties.get(name) ?? []);
    });
  }
}
