/** What an XML Schema says about types and repetition. It validates no structure. */
import type { BaseType } from '@/core/model';
import { messageOf } from '@/server/platform';
import { unreadable } from './rows';
import { localName, xmlElements } from './xml-tree';
import type { XmlElement } from './xml-tree';

export interface Declaration {
  base?: BaseType;
  isRepeated: boolean;
  /** An `xs:list`: its text holds several values, between spaces. */
  isList: boolean;
  /** Child elements by name, and attributes by `@name`. */
  members: Map<string, Declaration>;
}

const BUILT_IN: [RegExp, BaseType][] = [
  [/^(\w*[iI]nteger|(unsigned)?(long|int|short|byte))$/i, 'integer'],
  [/^decimal$/, 'decimal'],
  [/^(double|float)$/, 'double'],
  [/^boolean$/, 'boolean'],
];

function parseSchema(text: string): XmlElement {
  try {
    const reader = xmlElements(() => true);
    const [root] = reader.push(text);
    reader.end();
    if (root?.name === 'schema') return root;
    throw new Error('its root is not `xs:schema`.');
  } catch (error) {
    throw unreadable(`The XSD cannot be read: ${messageOf(error)}`);
  }
}

const repeats = ({ attributes }: XmlElement): boolean =>
  !['0', '1'].includes(attributes.get('maxOccurs') ?? '1');

/** The declarations of the elements that a document may start with. Nothing is imported. */
export function readXsd(text: string): Map<string, Declaration> {
  const schema = parseSchema(text);
  const declarations = new Map<XmlElement, Declaration>();
  const top = (kind: RegExp, name = ''): XmlElement | undefined =>
    schema.children.find(
      (child) => kind.test(child.name) && child.attributes.get('name') === localName(name),
    );

  /** `seen` holds the definitions on the way here, since a type may be defined by itself. */
  function describe(
    node: XmlElement,
    into: Declaration,
    isRepeated: boolean,
    seen: Set<XmlElement>,
  ): void {
    if (seen.has(node)) return;
    seen.add(node);
    const { attributes, name: kind } = node;
    const typeName = attributes.get('type') ?? attributes.get('base') ?? attributes.get('itemType');
    const named =
      top(/Type$/, typeName) ??
      top(new RegExp(`^${kind.replace(/\W/g, '')}$`), attributes.get('ref'));
    if (named) describe(named, into, isRepeated, seen);
    else if (typeName)
      into.base = BUILT_IN.find(([pattern]) => pattern.test(localName(typeName)))?.[1];
    if (kind === 'list') into.isList = true;
    for (const child of node.children) {
      if (child.name !== 'element' && child.name !== 'attribute') {
        describe(child, into, isRepeated || repeats(child), seen);
        continue;
      }
      const name = localName(child.attributes.get('name') ?? child.attributes.get('ref') ?? '');
      into.members.set(child.name === 'attribute' ? `@${name}` : name, declare(child, isRepeated));
    }
  }

  function declare(node: XmlElement, isInRepeat: boolean): Declaration {
    const known = declarations.get(node);
    if (known) return known;
    const declaration = {
      isRepeated: isInRepeat || repeats(node),
      isList: false,
      members: new Map(),
    };
    declarations.set(node, declaration);
    describe(node, declaration, false, new Set());
    return declaration;
  }

  const roots = schema.children.filter(({ name }) => name === 'element');
  return new Map(roots.map((root) => [root.attributes.get('name') ?? '', declare(root, false)]));
}

/** The declaration of the element of this name that lies nearest to the top. */
export function findDeclaration(
  roots: Map<string, Declaration>,
  name: string,
): Declaration | undefined {
  const levels = new Set([roots]);
  for (const members of levels) {
    if (members.has(name)) return members.get(name);
    for (const member of members.values()) levels.add(member.members);
  }
  return undefined;
}
