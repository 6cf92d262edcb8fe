import { allTypes, findType, ontologyOf } from '@/core/model';
import type { Definition, EffectiveProperty, Model } from '@/core/model';
import { inlineLinks, modelEdges } from './edges';
import type { Card, CardKind, CardRow, Graph } from './graph';
import { fitRows, propertyRow } from './rows';
import { usersByName } from './users';

export function propertiesOf(model: Model, name: string): Map<string, EffectiveProperty> {
  return findType(model, name)?.properties ?? model.interfaces.get(name) ?? new Map();
}

/** A card's rows: its keys, what it declares itself, and what `alsoShown` asks for. */
export function ownRows(
  model: Model,
  name: string,
  alsoShown?: (property: string) => boolean,
): { rows: CardRow[]; inherited: number } {
  const keys = findType(model, name)?.keys.flat() ?? [];
  const properties = propertiesOf(model, name);
  const rows: CardRow[] = [];
  for (const property of properties.values()) {
    const isKey = keys.includes(property.name);
    if (isKey || property.declaredOn === name || alsoShown?.(property.name)) {
      rows.push(propertyRow(property, isKey));
    }
  }
  return { rows, inherited: properties.size - rows.length };
}

/** Every type and interface of a model. `inline` names the links to draw as plain edges. */
export function schemaGraph(model: Model, inline = inlineLinks(model)): Graph {
  const users = usersByName(model);
  const cardOf = (kind: CardKind, { name, range, metadata }: Definition): Card => {
    const { rows, inherited } = ownRows(model, name);
    const type = findType(model, name);
    return {
      id: name,
      kind,
      name,
      file: range.file,
      parent: type?.ancestors[0],
      ontology: ontologyOf(model.schema, range.file)?.name,
      description: metadata.description,
      abstract: type?.abstract || undefined,
      deprecated: metadata.deprecated,
      inline: (kind === 'linkType' && inline.has(name)) || undefined,
      usedBy: users.get(name),
      ...fitRows(rows, inherited),
    };
  };

  // By id, since a half-written schema may give one name to two kinds.
  const cards = new Map<string, Card>();
  for (const declaration of model.schema.elements.interface.values()) {
    cards.set(declaration.name, cardOf('interface', declaration));
  }
  for (const type of allTypes(model)) cards.set(type.name, cardOf(type.kind, type.declaration));
  const edges = modelEdges(model, inline).filter(
    (edge) => cards.has(edge.source) && cards.has(edge.target),
  );
  return { cards: [...cards.values()], edges };
}
