/** What a migration does to a graph. Every operation can be run again after an interruption. */
import type { MigrationStep } from '@/core/model';
import type { Entity, StoreRule, ValueShape } from '@/core/targets';

/** The instances of exactly one type: those with its label and none of its children's. */
export interface Scope {
  type: string;
  entity: Entity;
  label: string;
  except?: string[];
}

/**
 * Names a place in the archive. An operation writes to its own migration's archive, and restores
 * from that of the migration being undone, if any.
 */
interface Archiving {
  slot: string;
}

export interface PropertyTarget {
  scopes: Scope[];
  property: string;
  key: string;
}

/** Canonical values: the stored one, and its replacement. */
export type ValueMap = [from: string, to: string][];

export interface Conversion {
  from: ValueShape;
  to: ValueShape;
  valueMap: ValueMap;
}

/** Edges of one type, narrowed by what stands at their ends. */
export interface EdgeTarget {
  edge: string;
  source?: Scope;
  target?: Scope;
}

/** A link's two forms: an edge, or a labelled node with an edge to each player. */
export interface LinkForms extends Archiving {
  type: string;
  edge: string;
  label: string;
  sourceEdge: string;
  targetEdge: string;
}

interface RuleChange {
  rule: StoreRule;
  /** The rule stays, and is lifted only while archived records come back under it. */
  whenRestoring?: true;
}

type ArchivedProperty = PropertyTarget & Archiving;
type Filling = ArchivedProperty & { value: string; shape: ValueShape };
type ArchivedNodes = Archiving & { scope: Scope; labels: string[] };
/** `type` is left out for edges that only go along with their nodes; `role` is of a link node. */
type ArchivedEdges = Archiving & EdgeTarget & { type?: string; role?: string };

interface Operations {
  createRule: RuleChange;
  dropRule: RuleChange;
  moveProperty: PropertyTarget & { to: string };
  archiveProperty: ArchivedProperty;
  restoreProperty: ArchivedProperty;
  fillProperty: Filling;
  unfillProperty: Filling;
  /** `inverseMap` is the value map of the opposite conversion. */
  convertProperty: ArchivedProperty & Conversion & { inverseMap: ValueMap };
  relabel: { scope: Scope; add: string[]; remove: string[] };
  archiveNodes: ArchivedNodes;
  restoreNodes: ArchivedNodes;
  moveEdges: EdgeTarget & { to: string; reverse?: true };
  archiveEdges: ArchivedEdges;
  restoreEdges: ArchivedEdges;
  edgesToNodes: LinkForms;
  nodesToEdges: LinkForms;
  manual: { name: string; stores: MigrationStep['stores']; text: string };
}

export type OperationKind = keyof Operations;
export type OperationOf<Kind extends OperationKind> = {
  [K in Kind]: { kind: K } & Operations[K];
}[Kind];
export type Operation = OperationOf<OperationKind>;
