import { describePair, groupBy, keyOf, pairKey, pathsOf, wordsOf } from '@/core/duplicates';
import { allTypes, findType } from '@/core/model';
import type { EffectiveProperty, EffectiveType, Model } from '@/core/model';
import { named } from '../observation';
import type { Observation, Problem, Subject } from '../observation';

function* observeDuplicates({ model, duplicates, facts }: Subject): Generator<Observation> {
  const dismissed = new Set(facts.dismissed);
  const paired = new Set<string>();
  for (const pair of duplicates) {
    const duplicate = pathsOf(pair);
    const about = pairKey(duplicate);
    if (dismissed.has(about)) continue;
    const [message, isSerious] = [describePair(pair), pair.confidence === 'likely'];
    const problem = { about, message, range: pair.twins[1].range, isSerious, duplicate };
    for (const element of new Set(pair.twins.map((twin) => twin.element))) {
      paired.add(element);
      yield { criterion: 'duplicate', elements: [element], problem };
    }
  }
  for (const { name } of [...allTypes(model), ...model.sharedProperties.values()]) {
    if (!paired.has(name)) yield { criterion: 'duplicate', elements: [name] };
  }
}

/** A key is its own type's affair, and a property that narrows an inherited one is reuse. */
function ownProperties(model: Model, type: EffectiveType): EffectiveProperty[] {
  const sources = [
    ...type.ancestors.map((name) => findType(model, name)?.properties),
    ...type.interfaces.map((name) => model.interfaces.get(name)),
  ];
  return [...type.properties.values()].filter(
    ({ name, declaredOn, metadata }) =>
      declaredOn === type.name &&
      !metadata.deprecated &&
      !type.keys.some((key) => key.includes(name)) &&
      !sources.some((properties) => properties?.has(name)),
  );
}

function repetitionOf(group: EffectiveProperty[], shared?: string): Problem | undefined {
  const { name, declaration, domain } = group[0]!;
  const owners = [...new Set(group.map(({ declaredOn }) => declaredOn))];
  if (!shared && owners.length < 2) return undefined;
  const message = shared
    ? `\`${name}\` on ${named(owners)} repeats the shared property \`${shared}\`. Use that one.`
    : `\`${name}\` is defined apart on ${named(owners)}. Make it a shared property.`;
  return { about: `${name} ${domain.base}`, message, range: declaration.nameRange };
}

function* observeRepetition({ model }: Subject): Generator<Observation> {
  const keys = new Map<string, string>();
  const identity = ({ name, domain }: Pick<EffectiveProperty, 'name' | 'domain'>): string => {
    if (!keys.has(name)) keys.set(name, keyOf(wordsOf(name)));
    return `${keys.get(name)} ${domain.base}`;
  };
  const properties = allTypes(model).flatMap((type) => ownProperties(model, type));
  const groups = groupBy(properties, (property) => [property.shared ? '' : identity(property)]);
  const shared = groupBy(model.sharedProperties.values(), (property) => [identity(property)]);
  for (const [key, group] of groups) {
    const problem = key ? repetitionOf(group, shared.get(key)?.[0]?.name) : undefined;
    for (const { declaredOn } of group) {
      yield { criterion: 'repetition', elements: [declaredOn], problem };
    }
  }
}

export function observeDry(subject: Subject): Observation[] {
  return [...observeDuplicates(subject), ...observeRepetition(subject)];
}
