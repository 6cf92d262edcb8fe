import type { SourceFile } from '@/core/model';
import type { Span, YamlNode } from './nodes';
import { parseYaml } from './parse';

function collectScalars(node: YamlNode, found: Set<Span>): void {
  if (node.kind === 'scalar') found.add(node);
  else if (node.kind === 'list') for (const item of node.items) collectScalars(item, found);
  else {
    for (const { key, value } of node.entries) collectScalars(value, found.add(key));
  }
}

/** Where the comments of a file stand, each from its `#` to the end of its line. */
export function yamlComments(file: SourceFile): Span[] {
  const found = new Set<Span>();
  for (const { root } of parseYaml(file)) if (root) collectScalars(root, found);
  const scalars = [...found].sort((a, b) => a.start - b.start);
  const comment = /(?<!\S)#[^\r\n]*/g;
  const comments: Span[] = [];
  let next = 0;
  for (let match; (match = comment.exec(file.text));) {
    while (next < scalars.length && scalars[next]!.end <= match.index) next += 1;
    const scalar = scalars[next];
    if (scalar && scalar.start <= match.index) comment.lastIndex = scalar.end;
    else comments.push({ start: match.index, end: comment.lastIndex });
  }
  return comments;
}
