/** What a migration does to a graph. Every operation can be run again after an interruption. */
import type { Domain, MigrationStep } from '@/core/model';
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
  key: string;
}

export interface ValueForm extends ValueShape {
  domain: Domain;
}

export interface Conversion {
  from: ValueForm;
  to: ValueForm;
  /** Canonical values: the stored one, and its replacement. */
  valueMap: [string, string][];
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

export type Operation =
  | { kind: 'createRule' | 'dropRule'; rule: StoreRule }
  | ({ kind: 'moveProperty'; to: string } & PropertyTarget)
  | ({
      kind: 'archiveProperty' | 'restoreProperty';
      default?: string;
      shape: ValueShape;
    } & PropertyTarget &
      Archiving)
  | ({
      kind: 'fillProperty' | 'unfillProperty';
      value: string;
      shape: ValueShape;
    } & PropertyTarget &
      Archiving)
  | ({ kind: 'convertProperty' } & Conversion & PropertyTarget & Archiving)
  | { kind: 'relabel'; scope: Scope; add: string[]; remove: string[] }
  | ({ kind: 'archiveNodes' | 'restoreNodes'; scope: Scope; labels: string[] } & Archiving)
  | ({ kind: 'moveEdges'; to: string; reverse?: true } & EdgeTarget)
  | ({ kind: 'archiveEdges' | 'restoreEdges'; type: string } & EdgeTarget & Archiving)
  | ({ kind: 'edgesToNodes' | 'nodesToEdges' } & LinkForms)
  | { kind: 'manual'; name: string; stores: MigrationStep['stores']; text: string };

export type OperationOf<Kind extends Operation['kind']> = Operation & { kind: Kind };
