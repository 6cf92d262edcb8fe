/** A file as written. Nothing here is changed after parsing, since parsed files are cached. */
import type {
  Cardinality,
  Diagnostic,
  FunctionDefinition,
  Literal,
  Ref,
  SourceRange,
  TypeqlText,
} from '@/core/model';
import type { ANNOTATION_NAMES, CLAUSE_KEYWORDS, KIND_KEYWORDS, QUERY_KEYWORDS } from './keywords';

export type TypeKind = (typeof KIND_KEYWORDS)[number];
export type AnnotationName = (typeof ANNOTATION_NAMES)[number];

export interface Annotation {
  name: AnnotationName;
  range: SourceRange;
  /** The arguments of `@values`, `@regex`, `@doc` and `@meta`. */
  values: readonly Literal[];
  cardinality?: Cardinality;
  min?: Literal;
  max?: Literal;
}

/** A `# @key value` comment. */
export interface Directive {
  key: Ref;
  /** As written, and perhaps empty. */
  value: Literal;
  range: SourceRange;
}

export interface Annotated {
  annotations: readonly Annotation[];
  directives: readonly Directive[];
  range: SourceRange;
}

/** Its range runs from the keyword to the last annotation, without a comma. */
export interface Clause extends Annotated {
  /** Graql's `has`, `key` and `datatype` stand here under their later names. */
  keyword: (typeof CLAUSE_KEYWORDS)[number];
  target: Ref;
  /** The relation in `plays relation:role`. */
  scope?: Ref;
  list: boolean;
  as?: Ref;
}

/** The range of every statement includes its semicolon, and not the comments above it. */
export interface TypeStatement extends Annotated {
  is: 'type';
  kind?: TypeKind;
  name: Ref;
  clauses: Clause[];
  /** Part of it could not be read. */
  incomplete: boolean;
}

export interface FieldSyntax extends Annotated {
  name: Ref;
  type: Ref;
  optional: boolean;
}

export interface StructStatement extends Annotated {
  is: 'struct';
  name: Ref;
  fields: FieldSyntax[];
  incomplete: boolean;
}

export interface FunctionStatement
  extends Annotated, Pick<FunctionDefinition, 'parameters' | 'returns' | 'stream' | 'code'> {
  is: 'function';
  name: Ref;
  incomplete: boolean;
}

export interface RuleStatement extends Annotated {
  is: 'rule';
  name: Ref;
  code: TypeqlText;
}

/** `redefine entity old label new;` or `redefine relation:old label new;` */
export interface RenameStatement {
  is: 'rename';
  kind?: TypeKind;
  scope?: Ref;
  name: Ref;
  to: Ref;
  range: SourceRange;
}

/** One item of an `undefine`: the whole of `name`, or the innermost part that is given. */
export interface RemovalStatement {
  is: 'removal';
  of: 'type' | 'function' | 'struct' | 'rule';
  name: Ref;
  clause?: Clause;
  annotation?: Annotation;
  specialisation?: Ref;
  range: SourceRange;
}

export type NamedStatement = StructStatement | FunctionStatement | RuleStatement;
export type Statement = TypeStatement | NamedStatement | RenameStatement | RemovalStatement;

export interface Query {
  keyword: (typeof QUERY_KEYWORDS)[number];
  statements: Statement[];
  /** From the keyword to the last statement. */
  range: SourceRange;
}

export type Dialect = 'typeql3' | 'typeql2' | 'graql';

export interface ParsedTypeql {
  path: string;
  /** Absent when the file reads alike in all of them: it then follows the other files. */
  dialect?: Dialect;
  queries: Query[];
  diagnostics: Diagnostic[];
}

/** Shared by all that have no annotations or directives, which is most of a large schema. */
export const NONE: readonly never[] = [];
