/**
 * YAML as a small tree with offsets. Every scalar is text: what it constrains gives it a type. An
 * alias is the very node that its anchor marks, and the entries of a `<<` key are merged in.
 */
import type { Diagnostic } from '@/core/model';

/** Offsets in the file's text; `end` is exclusive, and no trailing comment or space is included. */
export interface Span {
  start: number;
  end: number;
}

export interface YamlScalar extends Span {
  kind: 'scalar';
  text: string;
  /** The span of a `quoted` one has its quotes; that of a `block` starts at its `|` or `>`. */
  style: 'plain' | 'quoted' | 'block';
}

export interface YamlEntry {
  key: YamlScalar;
  /** Where nothing is written, an empty plain scalar just after the colon. */
  value: YamlNode;
}

export interface YamlMap extends Span {
  kind: 'map';
  /** In written order, repeated keys included. */
  entries: YamlEntry[];
  /** Written in braces. */
  flow: boolean;
}

export interface YamlList extends Span {
  kind: 'list';
  items: YamlNode[];
  /** Written in brackets. */
  flow: boolean;
}

export type YamlNode = YamlScalar | YamlMap | YamlList;

/** The span runs from the document's `---`, if it has one, to the next. */
export interface YamlDocument extends Span {
  /** Absent when there is nothing but comments. After an error, as much as could be made out. */
  root?: YamlNode;
  /** The first fault in its syntax. */
  error?: Diagnostic;
}

export function emptyScalar(offset: number): YamlScalar {
  return { kind: 'scalar', text: '', style: 'plain', start: offset, end: offset };
}

const NULLS = new Set(['', '~', 'null', 'Null', 'NULL']);

export function isNull(node: YamlNode): boolean {
  return (
    node.kind === 'scalar' && node.text.length < 5 && node.style === 'plain' && NULLS.has(node.text)
  );
}
