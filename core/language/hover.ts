import { propertyFacts, propertyTypeText, domainFacts } from '@/core/graph';
import { findType, KIND_LABELS, resolveProperty } from '@/core/model';
import type { Element, Model, SourceFile, SourceRange } from '@/core/model';
import { languageOf } from '@/core/read';
import { definitionOf, symbolAt } from './symbols';
import type { SchemaSymbol } from './symbols';
import { yamlPlaceAt } from './yaml-place';

const NAMES_SHOWN = 12;

/** Users' words must not turn into links or pictures. */
function plain(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

function listed(label: string, names: string[]): string {
  const more = names.length > NAMES_SHOWN ? `, and ${names.length - NAMES_SHOWN} more` : '';
  return names.length > 0 ? `${label}: ${names.slice(0, NAMES_SHOWN).join(', ')}${more}` : '';
}

function elementFacts(model: Model, element: Element): string[] {
  if (element.kind === 'sharedProperty') {
    const { domain } = model.sharedProperties.get(element.name)!;
    return [[domain.typeName ?? domain.base ?? 'no type', ...domainFacts(domain)].join(', ')];
  }
  if (element.kind === 'valueType') return [`A kind of ${element.base.name}`];
  if (element.kind === 'struct')
    return [
      listed(
        'Fields',
        element.fields.map(({ name }) => name),
      ),
    ];
  if (element.kind === 'interface')
    return [
      listed(
        'Properties',
        element.properties.map(({ name }) => name),
      ),
    ];
  if (element.kind === 'function') {
    return [
      listed(
        'Takes',
        element.parameters.map(({ name, type }) => `${name} (${type.name})`),
      ),
      listed(
        element.stream ? 'Streams' : 'Returns',
        element.returns.map(({ name }) => name),
      ),
    ];
  }
  const type = findType(model, element.name);
  if (type?.kind !== element.kind) return [];
  return [
    listed('Extends', type.ancestors),
    listed('Implements', type.interfaces),
    listed(
      'Key',
      type.keys.map((key) => key.join(' + ')),
    ),
    listed('Roles', type.kind === 'linkType' ? [...type.roles.keys()] : []),
    listed('Properties', [...type.properties.keys()]),
  ];
}

function headAndFacts(model: Model, { element, member }: SchemaSymbol): [string, string[]] {
  if (!member) return [KIND_LABELS[element.kind], elementFacts(model, element)];
  if ('players' in member)
    return [
      `role of ${element.name}`,
      [
        listed(
          'Played by',
          member.players.map(({ name }) => name),
        ),
      ],
    ];
  if ('optional' in member) return [`field of ${element.name}`, [member.type.name]];
  if (element.kind === 'actionType')
    return [`parameter of ${element.name}`, [member.type?.name ?? '']];
  const property =
    findType(model, element.name)?.properties.get(member.name) ??
    resolveProperty(model, member, element.name);
  return [
    `property of ${element.name}`,
    [[propertyTypeText(property), ...propertyFacts(property)].join(', ')],
  ];
}

function describe(model: Model, symbol: SchemaSymbol): string {
  const { name, metadata } = definitionOf(symbol);
  const [head, facts] = headAndFacts(model, symbol);
  const lines = [
    metadata.deprecated && `Deprecated${metadata.sunset ? `, until ${metadata.sunset}` : ''}.`,
    metadata.description,
    ...facts,
    metadata.steward && `Steward: ${metadata.steward}`,
  ];
  return [
    `**${plain(name)}** · ${plain(head)}`,
    ...lines.flatMap((line) => (line ? plain(line) : [])),
  ].join('\n\n');
}

/** About a name of the schema, or a key of the YAML format. */
export function hoverAt(
  model: Model,
  file: SourceFile,
  offset: number,
): { markdown: string; range: SourceRange } | undefined {
  const symbol = symbolAt(model, file, offset);
  if (symbol) return { markdown: describe(model, symbol), range: symbol.range };
  const place = languageOf(file.path) === 'yaml' ? yamlPlaceAt(file, offset) : undefined;
  if (!place?.key) return undefined;
  const { start, end } = place.scalar;
  return { markdown: place.key.description, range: { file: file.path, start, end } };
}
