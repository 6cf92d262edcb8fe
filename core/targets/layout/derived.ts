import type { Derivation, Model } from '@/core/model';
import { allTypes } from '@/core/model';
import { sha256 } from '@/core/text';
import type { TypeLayout } from './layout';
import { asNative, propertyOf } from './values';

/** A FalkorDB library of one function, named by its content so that versions never clash. */
export interface DerivedFunction {
  library: string;
  code: string;
}

function derivedFunction({ from, javascript }: Derivation): DerivedFunction {
  const names = from.map(({ name }) => name);
  // Inputs are variables under their names, `-` written `_`, and members of `this` as they are.
  const body = `with (arguments[0]) { return (${javascript}\n); }`;
  const code = [
    `falkor.register('derive', function (...values) {`,
    `  const inputs = Object.create(null);`,
    `  ${JSON.stringify(names)}.forEach((name, at) => {`,
    `    inputs[name.replaceAll('-', '_')] = inputs[name] = values[at];`,
    `  });`,
    `  try {`,
    `    return new Function(${JSON.stringify(body)}).call(inputs, inputs) ?? null;`,
    `  } catch {`,
    `    return null;`,
    `  }`,
    `});`,
  ].join('\n');
  return { library: `eom_${sha256(code).slice(0, 16)}`, code };
}

export function derivedFunctionsOf(model: Model): DerivedFunction[] {
  const properties = allTypes(model).flatMap((type) => [...type.properties.values()]);
  const derivations = new Set(properties.flatMap(({ declaration }) => declaration.derived ?? []));
  const functions = [...derivations].map(derivedFunction);
  return [...new Map(functions.map((found) => [found.library, found])).values()];
}

/** An expression for a derived property's value on FalkorDB. It is null where the script throws. */
export function selectDerived(variable: string, type: TypeLayout, derivation: Derivation): string {
  const inputs = derivation.from.map(({ name }) => {
    const input = type.properties.get(name);
    if (input) return asNative(input, propertyOf(variable, input));
    const further = type.type.properties.get(name)?.declaration.derived;
    return further ? selectDerived(variable, type, further) : 'null';
  });
  return `${derivedFunction(derivation).library}.derive(${inputs.join(', ')})`;
}
