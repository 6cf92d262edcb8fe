import { domainOfType, EXACTLY_ONE, isMany, isRequired, OPTIONAL } from '@/core/model';
import { SENSITIVITIES } from '@/core/model';
import type { EffectiveProperty, Metadata, Model, StructField } from '@/core/model';
import { compareText } from './names';
import type { Described, Enumeration, Field } from './outline';

export function describe(name: string, { description, deprecated, sunset }: Metadata): Described {
  const deprecation = sunset ? `It will be removed after ${sunset}.` : 'It will be removed.';
  return { name, description, deprecation: deprecated ? deprecation : undefined };
}

export function annotationsOf({ annotations = {} }: Metadata): [string, string][] {
  return Object.entries(annotations).sort(([a], [b]) => compareText(a, b));
}

/** Makes fields, and gathers the enumerations that they use. */
export class FieldReader {
  readonly enumerations = new Map<string, Enumeration>();

  constructor(private readonly model: Model) {}

  property(property: EffectiveProperty): Field {
    const { name, domain, cardinality, metadata } = property;
    const derived = Boolean(property.declaration.derived);
    const required = isRequired(property);
    return {
      ...describe(name, metadata),
      ...this.value(property.declaredOn, name, domain),
      cardinality,
      many: isMany(property),
      required,
      certain: required && !derived && !this.mayBeMasked(metadata),
      unique: property.unique,
      derived,
      default: property.default,
      annotations: annotationsOf(metadata),
    };
  }

  structField(struct: string, { name, type, optional, metadata }: StructField): Field {
    return {
      ...describe(name, metadata),
      ...this.value(struct, name, domainOfType(this.model.schema, type)),
      cardinality: optional ? OPTIONAL : EXACTLY_ONE,
      many: false,
      required: !optional,
      certain: !optional,
      unique: false,
      derived: false,
      annotations: annotationsOf(metadata),
    };
  }

  mayBeMasked({ sensitivity = 'public' }: Metadata): boolean {
    const from = this.model.schema.settings.masking?.from ?? 'confidential';
    return SENSITIVITIES.indexOf(sensitivity) >= SENSITIVITIES.indexOf(from);
  }

  private value(
    owner: string,
    name: string,
    domain: Field['domain'],
  ): Pick<Field, 'base' | 'domain' | 'struct' | 'enumeration'> {
    const { base = 'string', typeName = '', values = [] } = domain;
    if (this.model.schema.elements.struct.has(typeName)) return { base, domain, struct: typeName };
    if (base !== 'string' || values.length === 0) return { base, domain };
    return { base, domain, enumeration: this.enumeration(owner, name, typeName, values) };
  }

  /** Named after the value type or shared property that lists the values, else after its place. */
  private enumeration(
    owner: string,
    name: string,
    typeName: string,
    values: readonly string[],
  ): string {
    const isSame = (others: readonly string[] = []): boolean =>
      others.length === values.length && others.every((value) => values.includes(value));
    const valueType = this.model.schema.elements.valueType.get(typeName);
    const shared = this.model.sharedProperties.get(name);
    let described: Described = { name: `${owner} ${name}` };
    if (valueType && isSame(valueType.constraints.values?.map(({ text }) => text))) {
      described = describe(typeName, valueType.metadata);
    } else if (shared && isSame(shared.domain.values)) described = describe(name, shared.metadata);
    // Elements of different kinds may share a name.
    const isTaken = (key: string): boolean => !isSame(this.enumerations.get(key)?.values ?? values);
    while (isTaken(described.name)) described.name += ' value';
    if (!this.enumerations.has(described.name)) {
      this.enumerations.set(described.name, { ...described, values });
    }
    return described.name;
  }
}
