import { allTypes, findType } from '@/core/model';
import type { Domain, EffectiveProperty, Model } from '@/core/model';
import { RESERVED_WORDS, VALUE_TYPE_KEYWORDS } from '../keywords';

/** What the model's names are called in TypeQL, which has one namespace and reserves some words. */
export interface TypeqlLabels {
  /** An object type, link type or shared property. */
  type(name: string): string;
  role(name: string): string;
  struct(name: string): string;
  field(name: string): string;
  /** The attribute that holds a property of a type. Undefined when the type has no such property. */
  attribute(owner: string, property: string): string | undefined;
  attributeOf(property: EffectiveProperty): string;
  /** What follows `value`. TypeDB has no `json` or `geo_point`, and holds them as strings. */
  valueType(domain: Domain): string;
}

function legalLabel(name: string): string {
  const label = name.replace(/[^\p{XID_Continue}-]/gu, '_');
  if (!/^[\p{XID_Start}_]/u.test(label)) return `_${label}`;
  return RESERVED_WORDS.has(label) ? `${label}_` : label;
}

/** Hands out labels that differ from each other. */
class Namespace {
  private readonly taken: Set<string>;
  private readonly changed = new Map<string, string>();

  /** A name that is legal as it is keeps its label, whatever else asks for it. */
  constructor(names: string[], forbidden: Iterable<string> = []) {
    this.taken = new Set(forbidden);
    const isLegal = (name: string): boolean => legalLabel(name) === name && !this.taken.has(name);
    const illegal = new Set(names.filter((name) => !isLegal(name)));
    for (const name of names) this.taken.add(name);
    for (const name of [...illegal].sort()) this.changed.set(name, this.claim(legalLabel(name)));
  }

  labelOf(name: string): string {
    return this.changed.get(name) ?? name;
  }

  isTaken(label: string): boolean {
    return this.taken.has(label);
  }

  claim(wanted: string): string {
    let label = wanted;
    while (this.taken.has(label)) label += '_';
    this.taken.add(label);
    return label;
  }
}

/** The value types that local properties of each name have. */
function localValueTypes(
  model: Model,
  valueType: (domain: Domain) => string,
): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const type of allTypes(model)) {
    for (const { name, shared, domain } of type.properties.values()) {
      if (!shared) found.set(name, (found.get(name) ?? new Set<string>()).add(valueType(domain)));
    }
  }
  return found;
}

/**
 * Local properties of one name and value type share an attribute of that name. Where the name is
 * taken, or has several value types, the value type is added: `code-string` and `code-integer`.
 */
export function typeqlLabels(model: Model): TypeqlLabels {
  const { objectType, linkType, sharedProperty, struct } = model.schema.elements;
  const types = new Namespace([...objectType.keys(), ...linkType.keys(), ...sharedProperty.keys()]);
  const roles = new Namespace(
    [...linkType.values()].flatMap((link) => link.roles.map(({ name }) => name)),
  );
  const structs = new Namespace([...struct.keys()], VALUE_TYPE_KEYWORDS);
  const fields = new Namespace(
    [...struct.values()].flatMap((one) => one.fields.map(({ name }) => name)),
  );

  const valueType = ({ base = 'string', typeName }: Domain): string => {
    if (typeName !== undefined && struct.has(typeName)) return structs.labelOf(typeName);
    return base === 'json' || base === 'geo_point' ? 'string' : base.replace('_', '-');
  };

  const attributes = new Map<string, string>();
  const locals = localValueTypes(model, valueType);
  const isPlain = (name: string): boolean =>
    locals.get(name)!.size === 1 && legalLabel(name) === name && !types.isTaken(name);
  const names = [...locals.keys()].sort();
  for (const name of [...names.filter(isPlain), ...names.filter((other) => !isPlain(other))]) {
    const values = [...locals.get(name)!].sort();
    const isAmbiguous = values.length > 1 || types.isTaken(name);
    for (const value of values) {
      const wanted = legalLabel(isAmbiguous ? `${name}-${value}` : name);
      attributes.set(`${name}\n${value}`, types.claim(wanted));
    }
  }

  const attributeOf = ({ name, shared, domain }: EffectiveProperty): string =>
    shared ? types.labelOf(name) : (attributes.get(`${name}\n${valueType(domain)}`) ?? name);
  return {
    type: (name) => types.labelOf(name),
    role: (name) => roles.labelOf(name),
    struct: (name) => structs.labelOf(name),
    field: (name) => fields.labelOf(name),
    attribute(owner, name) {
      const property = findType(model, owner)?.properties.get(name);
      return property && attributeOf(property);
    },
    attributeOf,
    valueType,
  };
}
