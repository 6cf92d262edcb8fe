import { ELEMENT_KINDS } from '@/core/model';
import type { Diagnostic, Element, Model } from '@/core/model';
import { checkAction } from './actions';
import { Checker } from './checker';
import { checkConsumer } from './consumers';
import { checkDocumentation } from './documentation';
import { checkParent } from './hierarchy';
import { checkMemberRenames, checkNamespaces, checkRenames } from './names';
import { checkInterface, checkOwner } from './owners';
import { checkRoles } from './roles';
import { checkSource } from './sources';
import { checkTypeql } from './typeql/check';
import { checkRecursion } from './typeql/recursion';
import { TypeIndex } from './typeql/type-index';
import { checkSharedProperty, checkStruct, checkValueType } from './value-types';

export interface ValidateOptions {
  /** False leaves out missing descriptions and stewards, of which a large schema has thousands. */
  warnings?: boolean;
}

function checkElement(checker: Checker, index: TypeIndex, element: Element): void {
  const { objectTypes, linkTypes, sharedProperties } = checker.model;
  const { name } = element;
  switch (element.kind) {
    case 'objectType': {
      const type = objectTypes.get(name)!;
      return checkOwner(checker, type, checkParent(checker, type, objectTypes));
    }
    case 'linkType': {
      const link = linkTypes.get(name)!;
      const parent = checkParent(checker, link, linkTypes);
      checkOwner(checker, link, parent);
      return checkRoles(checker, link, parent);
    }
    case 'sharedProperty':
      return checkSharedProperty(checker, sharedProperties.get(name)!);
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
}

/** Every mistake of meaning in a model, whatever languages it was written in. */
export function validateModel(
  model: Model,
  { warnings = true }: ValidateOptions = {},
): Diagnostic[] {
  const checker = new Checker(model);
  const index = new TypeIndex(model);
  checkNamespaces(checker);
  checkRecursion(checker);
  for (const kind of ELEMENT_KINDS) {
    const elements = model.schema.elements[kind];
    checkRenames(checker, elements.values());
    for (const element of elements.values()) {
      checkElement(checker, index, element);
      checkMemberRenames(checker, element);
    }
  }
  if (warnings) checkDocumentation(checker);
  return checker.diagnostics;
}
