import { ELEMENT_KINDS, finderInOrder } from '@/core/model';
import type { Diagnostic, Element, Model } from '@/core/model';
import { checkAction } from './actions';
import { Checker } from './checker';
import { checkConsumer } from './consumers';
import { checkDocumentation } from './documentation';
import { checkParent } from './hierarchy';
import { checkMemberRenames, checkNamespaces, checkRenames } from './names';
import { checkInterface, checkOwner } from './owners';
import { FAULTY_ELEMENTS, soundnessFinder } from './reuse';
import { checkRoles } from './roles';
import { checkSource } from './sources';
import { checkTypeql } from './typeql/check';
import { checkRecursion } from './typeql/recursion';
import { TypeIndex } from './typeql/type-index';
import { checkSharedProperty, checkStruct, checkValueType } from './value-types';

export interface ValidateOptions {
  /** False leaves out missing descriptions and stewards, of which a large schema has thousands. */
  warnings?: boolean;
  /** A model of nearly the same files. The result is as without it, but costs only what differs. */
  previous?: Model;
}

function elementChecker(checker: Checker): (element: Element) => void {
  const { objectTypes, linkTypes, sharedProperties } = checker.model;
  const index = new TypeIndex(checker.model);
  const objectTypeNamed = finderInOrder(objectTypes);
  const linkTypeNamed = finderInOrder(linkTypes);
  const sharedPropertyNamed = finderInOrder(sharedProperties);
  return (element) => {
    const { name } = element;
    switch (element.kind) {
      case 'objectType': {
        const type = objectTypeNamed(name)!;
        return checkOwner(checker, type, checkParent(checker, type, objectTypes));
      }
      case 'linkType': {
        const link = linkTypeNamed(name)!;
        const parent = checkParent(checker, link, linkTypes);
        checkOwner(checker, link, parent);
        return checkRoles(checker, link, parent);
      }
      case 'sharedProperty':
        return checkSharedProperty(checker, sharedPropertyNamed(name)!);
      case 'valueType':
        return checkValueType(checker, element);
      case 'struct':
        return checkStruct(checker, element);
      case 'interface':
        return checkInterface(checker, element);
      case 'function':
      case 'rule':
        return checkTypeql(checker, index, element.code, `\`${name}\``);
      case 'actionType':
        return checkAction(checker, element);
      case 'source':
        return checkSource(checker, element);
      case 'consumer':
        return checkConsumer(checker, index, element);
      case 'migrationStep':
        // Its statements are for the stores to judge, in the rehearsal.
        return undefined;
    }
  };
}

/** Every mistake of meaning in a model, whatever languages it was written in. */
export function validateModel(
  model: Model,
  { warnings = true, previous }: ValidateOptions = {},
): Diagnostic[] {
  const checker = new Checker(model);
  const checkElement = elementChecker(checker);
  const isKnownSound = soundnessFinder(model, previous);
  const faulty = new Set<Element>();
  checkNamespaces(checker);
  checkRecursion(checker);
  for (const kind of ELEMENT_KINDS) {
    const elements = model.schema.elements[kind];
    checkRenames(checker, elements.values());
    for (const element of elements.values()) {
      if (isKnownSound(element)) continue;
      const reported = checker.diagnostics.length;
      checkElement(element);
      checkMemberRenames(checker, element);
      if (checker.diagnostics.length > reported) faulty.add(element);
    }
  }
  FAULTY_ELEMENTS.set(model, faulty);
  if (warnings) checkDocumentation(checker);
  return checker.diagnostics;
}
