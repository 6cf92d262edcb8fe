/** One way of declaring each thing that the languages have several for. */
import { canonicalValue, domainOfType, sameCardinality, UNBOUNDED } from '@/core/model';
import type {
  Backfill,
  BaseType,
  Cardinality,
  Constraints,
  FunctionDefinition,
} from '@/core/model';
import type { InstanceType, Literal, Model, Property, Role, SignatureType } from '@/core/model';
import { isWrittenAlike } from './alike';
import type { Declaration } from './declarations';
import { meaningOf } from './facet';
import { defaultCardinality, FACETS } from './facets';

function unless(usual: Cardinality, stated: Cardinality | undefined): Cardinality | undefined {
  return stated && !sameCardinality(stated, usual) ? stated : undefined;
}

function withCanonicalValues<Valued extends Backfill & { constraints: Constraints }>(
  valued: Valued,
  base: BaseType | undefined,
): Valued {
  if (!base || base === 'string') return valued;
  const canonical = (literal: Literal): Literal => ({
    ...literal,
    text: canonicalValue(base, literal.text) ?? literal.text,
  });
  const { pattern, values, min, max } = valued.constraints;
  return {
    ...valued,
    default: valued.default && canonical(valued.default),
    constraints: {
      pattern,
      values: values?.map(canonical),
      min: min && canonical(min),
      max: max && canonical(max),
    },
  };
}

function normalProperty(property: Property, model: Model): Property {
  const domain = property.shared
    ? model.sharedProperties.get(property.name)?.domain
    : domainOfType(model.schema, property.type);
  const cardinality = unless(defaultCardinality(property), property.cardinality);
  return withCanonicalValues({ ...property, cardinality }, domain?.base);
}

/** A lone key is the primary key, and what a key implies is left unsaid. */
function normalType<Type extends InstanceType>(type: Type, model: Model): Type {
  const [first, second] = type.properties.filter((property) => property.key);
  const isLone = first && !second && type.primaryKey.length === 0;
  const primaryKey = isLone ? [{ name: first.name, range: first.nameRange }] : type.primaryKey;
  const properties = type.properties.map((declared) => {
    const property = normalProperty(declared, model);
    const isPrimary = primaryKey.length === 1 && primaryKey[0]!.name === property.name;
    if (!isPrimary && !property.key) return property;
    return { ...property, key: !isPrimary, cardinality: undefined, unique: undefined };
  });
  return { ...type, primaryKey, properties };
}

function normalRole(role: Role): Role {
  const players = role.players.map((one) => ({
    ...one,
    cardinality: unless(UNBOUNDED, one.cardinality),
  }));
  return { ...role, players, cardinality: unless(defaultCardinality(role), role.cardinality) };
}

/** The signature joins the body, as both are one text to an author. */
function normalFunction(definition: FunctionDefinition): FunctionDefinition {
  const { parameters, returns, stream, code } = definition;
  if (code.normalised.startsWith('(')) return definition;
  const typeOf = ({ name, list, optional }: SignatureType): string =>
    `${name}${list ? '[]' : ''}${optional ? '?' : ''}`;
  const takes = parameters.map(({ name, type }) => `${name}: ${typeOf(type)}`).join(', ');
  const gives = returns.map(typeOf).join(', ');
  const normalised = `(${takes}) -> ${stream ? `{ ${gives} }` : gives}: ${code.normalised}`;
  return { ...definition, code: { ...code, normalised } };
}

export function normalForm<Declared extends Declaration>(
  declaration: Declared,
  model: Model,
): Declared;
export function normalForm(declaration: Declaration, model: Model): Declaration {
  const normal = (property: Property): Property => normalProperty(property, model);
  switch (declaration.kind) {
    case 'objectType':
      return normalType(declaration, model);
    case 'linkType':
      return { ...normalType(declaration, model), roles: declaration.roles.map(normalRole) };
    case 'sharedProperty':
      return withCanonicalValues(
        declaration,
        model.sharedProperties.get(declaration.name)?.domain.base,
      );
    case 'valueType':
      return withCanonicalValues(declaration, domainOfType(model.schema, declaration.base).base);
    case 'interface':
      return { ...declaration, properties: declaration.properties.map(normal) };
    case 'actionType':
      return { ...declaration, parameters: declaration.parameters.map(normal) };
    case 'function':
      return normalFunction(declaration);
    default:
      return declaration;
  }
}

/** Whether two declarations of one name say the same, with `model` giving their values' types. */
export function saysTheSame(
  a: Declaration | undefined,
  b: Declaration | undefined,
  model: Model,
): boolean {
  if (isWrittenAlike(a, b)) return true;
  if (!a || !b) return false;
  const facet = FACETS[a.kind];
  return meaningOf(facet, normalForm(a, model)) === meaningOf(facet, normalForm(b, model));
}
