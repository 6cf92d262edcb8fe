import type { Element } from '@/core/model';
import { printElement } from '@/core/yaml';
import { insertChild, removeChild, replaceChild } from '../outline/children';
import type { Piece } from '../outline/piece';
import { outlineYaml } from '../outline/yaml';
import { patchChild } from './patch';
import { YAML_DIALECT } from './yaml-dialect';

function printed(element: Element): Piece {
  return outlineYaml({ path: '', text: printElement(element) })!;
}

/** Changes the definition with that key, be it a document or an item of a document's list. */
function changeDefinition(
  parent: Piece,
  key: string,
  change: (parent: Piece, own: Piece) => Piece,
): Piece {
  const own = parent.children.find((child) => child.key === key);
  if (own) return change(parent, own);
  const list = parent.children.find((child) => child.children.some((item) => item.key === key));
  return list ? replaceChild(parent, list, changeDefinition(list, key, change)) : parent;
}

export function addToYaml(file: Piece, element: Element): Piece {
  const isFirst = file.children.length === 0;
  const head = isFirst && /[^\n]$/.test(file.head) ? `${file.head}\n` : file.head;
  return insertChild(
    { ...file, head, tail: isFirst ? '\n' : file.tail },
    printed(element).children[0]!,
  );
}

export function removeFromYaml(file: Piece, element: Element): Piece {
  return changeDefinition(file, printed(element).children[0]!.key, removeChild);
}

export function changeInYaml(
  file: Piece,
  before: Element,
  after: Element,
  trusting: boolean,
): Piece {
  const { layout, children } = printed(after);
  const old = trusting ? printed(before).children[0] : undefined;
  return changeDefinition(file, children[0]!.key, (parent, own) =>
    replaceChild(parent, own, patchChild(parent, own, old, children[0]!, layout!, YAML_DIALECT)),
  );
}
