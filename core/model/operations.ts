/** The kinds that describe what is done with data. They have a YAML form only. */
import type { Definition, Literal, Property, Ref, TypeqlText } from './elements';

/** A constant, or `$name`: a parameter, an earlier edit's `as`, or `$this`, `$now` or `$caller`. */
export type Operand = { constant: Literal } | { variable: Ref };

/** A parameter whose `type` names an object type takes that object's id. */
export type ActionParameter = Property;

export const COMPARISONS = [
  'equals',
  'not_equals',
  'in',
  'at_least',
  'at_most',
  'greater_than',
  'less_than',
  'present',
] as const;

export interface Criterion {
  property: Ref;
  comparison: (typeof COMPARISONS)[number];
  /** Several for `in`, else one. */
  operands: Operand[];
  message?: string;
}

export interface Assignment {
  /** A property or a role. */
  target: Ref;
  value: Operand;
}

export type ActionEdit =
  | { operation: 'set'; object?: Ref; values: Assignment[] }
  | { operation: 'create_object'; type: Ref; as?: string; values: Assignment[] }
  | { operation: 'delete_object'; object: Ref }
  | { operation: 'create_link'; type: Ref; players: Assignment[]; values: Assignment[] }
  | { operation: 'delete_link'; type: Ref; players: Assignment[] };

export type SideEffect = { webhook: string } | { notify: string; message?: string };

export interface ActionType extends Definition {
  kind: 'actionType';
  /** An object type or an interface. */
  target: Ref;
  parameters: ActionParameter[];
  criteria: Criterion[];
  /** Read-only Cypher that must return true. */
  rules: { cypher: string; message?: string }[];
  edits: ActionEdit[];
  requiredRoles: string[];
  sideEffects: SideEffect[];
}

export interface ColumnMapping {
  property: Ref;
  column: string;
  /** Splits one cell into several values. */
  separator?: string;
}

export interface PlayerMapping {
  role: Ref;
  type: Ref;
  /** The property by which the player is found. */
  by: Ref;
  column: string;
  separator?: string;
}

export const SOURCE_FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'xml'] as const;

export interface Source extends Definition {
  kind: 'source';
  type: Ref;
  format?: (typeof SOURCE_FORMATS)[number];
  /** How often it should be loaded, as an ISO duration. */
  interval?: string;
  /** `append` adds values to existing objects and creates none. */
  mode: 'upsert' | 'append';
  /** Options of the file reader, under their YAML names, such as `date_order`. */
  options: Record<string, string>;
  columns: ColumnMapping[];
  players: PlayerMapping[];
}

export interface Consumer extends Definition {
  kind: 'consumer';
  /** An email address. */
  owner?: string;
  /** Elements (`customer`) and their members (`customer.email`). */
  uses: { element: Ref; member?: Ref }[];
  queries: TypeqlText[];
}

/** A hand-written step, run once, by the release that adds it. */
export interface MigrationStep extends Definition {
  kind: 'migrationStep';
  stores: ('falkordb' | 'neo4j' | 'typedb')[];
  /** Whether it runs before or after the generated data steps. */
  phase: 'before' | 'after';
  up: string;
  down: string;
}
