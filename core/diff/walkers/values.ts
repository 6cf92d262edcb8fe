import { domainOfType, EXACTLY_ONE, literalValue, OPTIONAL, resolveProperty } from '@/core/model';
import type { Domain, EffectiveProperty, SharedProperty, Struct, ValueType } from '@/core/model';
import { compareDomains, domainFacts } from '../domain';
import type { EditPath } from '../edit';
import { byName } from '../pairing';
import { compareProperties, ownPropertyFacts, valueMapFacts } from '../properties';
import type { Side } from '../side';
import type { Walker } from './walker';

function namedDomain({ model }: Side, { name, nameRange }: ValueType): Domain {
  return domainOfType(model.schema, { name, range: nameRange });
}

export const valueTypeWalker: Walker<ValueType> = {
  definition: (side, valueType) => ({ domain: domainFacts(side, namedDomain(side, valueType)) }),

  compare(sides, changes, old, next) {
    compareDomains(sides, changes, namedDomain(sides.before, old), namedDomain(sides.after, next));
  },
};

function fieldsOf({ model }: Side, struct: Struct): Map<string, EffectiveProperty> {
  return byName(
    struct.fields.map((field) => {
      const cardinality = field.optional ? OPTIONAL : EXACTLY_ONE;
      const property = { ...field, shared: false, cardinality, constraints: {} };
      return resolveProperty(model, property, struct.name);
    }),
  );
}

export const structWalker: Walker<Struct> = {
  definition: (side, struct) => ({
    properties: ownPropertyFacts(side, struct.name, fieldsOf(side, struct)),
  }),

  compare(sides, _, before, after) {
    compareProperties(
      sides,
      { kind: 'struct', before, after, supertypes: [] },
      fieldsOf(sides.before, before),
      fieldsOf(sides.after, after),
    );
  },
};

interface SharedFacts {
  parent: string | null;
  domain: Domain;
  default: string | null;
}

function sharedFacts(side: Side, declared: SharedProperty): SharedFacts {
  const { ancestors, domain } = side.model.sharedProperties.get(declared.name)!;
  return {
    parent: ancestors[0] === undefined ? null : side.element('sharedProperty', ancestors[0]),
    domain,
    default: literalValue(domain, declared.default) ?? null,
  };
}

export const sharedPropertyWalker: Walker<SharedProperty> = {
  definition(side, declared) {
    const facts = sharedFacts(side, declared);
    return {
      ...facts,
      domain: domainFacts(side, facts.domain),
      abstract: declared.abstract,
      independent: declared.independent,
      valueMap: valueMapFacts(declared),
    };
  },

  compare(sides, changes, old, next) {
    const before = sharedFacts(sides.before, old);
    const after = sharedFacts(sides.after, next);
    compareDomains(sides, changes, before.domain, after.domain);
    changes
      .compare('parent_changed', before.parent, after.parent)
      .compare('abstract_changed', old.abstract, next.abstract)
      .compare('independent_changed', old.independent, next.independent)
      .compare('default_changed', before.default, after.default)
      .compare('value_map_changed', valueMapFacts(old), valueMapFacts(next));
  },

  upstream(model, { name, parent }) {
    const { typeName } = model.sharedProperties.get(name)!.domain;
    const paths: EditPath[] = parent ? [{ kind: 'sharedProperty', element: parent.name }] : [];
    return typeName ? [...paths, { kind: 'valueType', element: typeName }] : paths;
  },
};
