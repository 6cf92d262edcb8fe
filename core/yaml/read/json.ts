import { isNull } from '../tree/nodes';
import type { YamlNode } from '../tree/nodes';
import type { Reader } from './reader';

const JSON_WORD = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** Numbers keep their digits, which printing a parsed value would round. */
export function toJson(reader: Reader, node: YamlNode): string {
  if (node.kind === 'list') return `[${node.items.map((item) => toJson(reader, item)).join(',')}]`;
  if (node.kind === 'map') {
    const members = reader
      .distinct(node.entries)
      .map(({ key, value }) => `${JSON.stringify(key.text)}:${toJson(reader, value)}`);
    return `{${members.join(',')}}`;
  }
  if (isNull(node)) return 'null';
  return node.style === 'plain' && JSON_WORD.test(node.text)
    ? node.text
    : JSON.stringify(node.text);
}
