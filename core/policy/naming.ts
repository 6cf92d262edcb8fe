import { allElements, SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type { Definition, Diagnostic, Element, ElementKind, Schema } from '@/core/model';

export interface NamingInput {
  /** Main. Its rules apply, and the names that it already has are left alone. */
  before?: Schema;
  after: Schema;
}

export interface NamingFinding {
  index: number;
  severity: Diagnostic['severity'];
  rule: string;
  message: string;
}

interface Name {
  kind: ElementKind | 'property' | 'role';
  definition: Definition;
}

/** Enough names of a kind to tell their convention by. */
const SAMPLE_SIZE = 200;

function namesIn(element: Element): Name[] {
  const properties = 'properties' in element ? element.properties : [];
  const roles = element.kind === 'linkType' ? element.roles : [];
  return [
    { kind: element.kind, definition: element },
    ...properties.flatMap((definition): Name[] =>
      definition.shared ? [] : [{ kind: 'property', definition }],
    ),
    // `from` and `to` stand for roles whose names the author did not choose.
    ...roles
      .filter(({ name }) => name !== SOURCE_ROLE && name !== TARGET_ROLE)
      .map((definition): Name => ({ kind: 'role', definition })),
  ];
}

function newNames({ before, after }: NamingInput): Name[] {
  return allElements(after).flatMap((element) => {
    const former = before?.elements[element.kind];
    const old = former?.get(element.name) ?? former?.get(element.renamedFrom?.name ?? element.name);
    if (old === element) return [];
    const keyOf = ({ kind, definition }: Name): string => `${kind}\n${definition.name}`;
    const known = new Set(old && namesIn(old).map(keyOf));
    return namesIn(element).filter((name) => !known.has(keyOf(name)));
  });
}

function establishedNames(schema: Schema | undefined): Record<string, string[]> {
  const byKind = new Map<string, Set<string>>();
  for (const elements of Object.values(schema?.elements ?? {})) {
    for (const element of [...elements.values()].slice(0, SAMPLE_SIZE)) {
      for (const { kind, definition } of namesIn(element)) {
        const names = byKind.get(kind) ?? new Set();
        if (names.size < SAMPLE_SIZE) byKind.set(kind, names.add(definition.name));
      }
    }
  }
  return Object.fromEntries([...byKind].map(([kind, names]) => [kind, [...names]]));
}

const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** Puts each distinct new name to `judge` once, and reports a finding wherever the name stands. */
export function checkNamesBy(
  judge: (input: object) => NamingFinding[],
  input: NamingInput,
): Diagnostic[] {
  const places = new Map<string, Name[]>();
  for (const name of newNames(input)) {
    const key = `${name.kind}\n${name.definition.name}`;
    if (!places.has(key)) places.set(key, []);
    places.get(key)!.push(name);
  }
  if (places.size === 0) return [];
  const shared = new Map(
    [...input.after.elements.sharedProperty.keys()].map((name) => [fold(name), name]),
  );
  const distinct = [...places.values()];
  const names = distinct.map(([first]) => {
    const { kind, definition } = first!;
    const sharedNamesake = kind === 'property' ? shared.get(fold(definition.name)) : undefined;
    return { kind, name: definition.name, sharedNamesake };
  });
  const { naming } = (input.before ?? input.after).settings;
  return judge({ settings: { naming }, established: establishedNames(input.before), names })
    .sort((a, b) => a.index - b.index)
    .flatMap(({ index, severity, rule, message }) =>
      distinct[index]!.map(({ definition }) => ({
        severity,
        code: rule.replace('.', '-'),
        message,
        range: definition.nameRange,
      })),
    );
}
