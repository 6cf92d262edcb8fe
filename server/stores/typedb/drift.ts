import { allTypes } from '@/core/model';
import type { Model } from '@/core/model';
import { compareOutlines, sideOf } from '@/core/targets/typedb';
import type { Clause, Difference, Outline } from '@/core/targets/typedb';
import type { Adoption, Drift } from '../store';

type Names = Map<string, { type: string; property?: string }>;

/** The model's name for each type's label, and for each ownership's clause id. */
function modelNames(model: Model): Names {
  const side = sideOf(model);
  const names: Names = new Map();
  for (const type of allTypes(model)) {
    const label = side.labels.type(type.name);
    names.set(label, { type: type.name });
    for (const property of type.properties.keys()) {
      const attribute = side.labels.attribute(type.name, property);
      names.set(`${label} owns ${attribute}`, { type: type.name, property });
    }
  }
  return names;
}

/** An ownership that differs only in being unique, or only in being required. */
function flagOf(expected: Clause, actual: Clause): Pick<Adoption, 'set' | 'to'> | undefined {
  const categories = new Set([...expected.annotations.keys(), ...actual.annotations.keys()]);
  const [changed, ...others] = [...categories].filter(
    (name) =>
      !/^@(doc|meta)/.test(name) && expected.annotations.get(name) !== actual.annotations.get(name),
  );
  if (others.length > 0) return undefined;
  if (changed === '@unique') return { set: 'unique', to: actual.annotations.has(changed) };
  const cards = [expected, actual].map(
    ({ annotations }) => annotations.get('@card') ?? '@card(0..1)',
  );
  const isToggle = changed === '@card' && cards.toSorted().join() === '@card(0..1),@card(1)';
  return isToggle ? { set: 'required', to: cards[1] === '@card(1)' } : undefined;
}

function describe({ id, expected, actual, definition, clauses }: Difference, names: Names): Drift {
  const label = (clauses?.expected ?? clauses?.actual)?.label ?? id.split(' ')[1]!;
  const { type, property } = names.get(id) ?? names.get(label) ?? { type: label };
  const path = property ? `${type}.${property}` : type;
  if (!actual) {
    return { id: `missing ${id}`, kind: 'missing', path, message: `TypeDB lacks \`${expected}\`.` };
  }
  // Named by what the store has, so that it is the same whichever model it is compared with.
  const found = { id: `has ${actual}`, path };
  if (!expected) {
    return {
      ...found,
      kind: 'unexpected',
      definition,
      message: `TypeDB has \`${actual}\`, and the schema has not.`,
    };
  }
  const flag = clauses?.expected && clauses.actual && flagOf(clauses.expected, clauses.actual);
  return {
    ...found,
    kind: 'changed',
    message:
      actual === expected
        ? `TypeDB has another \`${actual}\`.`
        : `TypeDB has \`${actual}\`, not \`${expected}\`.`,
    adoption: flag && property ? { type, property, ...flag } : undefined,
  };
}

export function typedbDrift(model: Model, live: Outline): Drift[] {
  const differences = compareOutlines(sideOf(model).outline, live);
  const names = differences.length > 0 ? modelNames(model) : new Map();
  return differences.map((difference) => describe(difference, names));
}
