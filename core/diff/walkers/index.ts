import type { ElementKind, ElementOf } from '@/core/model';
import { actionWalker } from './actions';
import { functionWalker, ruleWalker } from './code';
import { consumerWalker, migrationStepWalker, sourceWalker } from './operations';
import { interfaceWalker, typeWalker } from './types';
import { sharedPropertyWalker, structWalker, valueTypeWalker } from './values';
import type { Walker } from './walker';

/** They run in this order: each kind after those that it inherits from or mentions members of. */
export const WALKERS: { [Kind in ElementKind]: Walker<ElementOf<Kind>> } = {
  valueType: valueTypeWalker,
  struct: structWalker,
  sharedProperty: sharedPropertyWalker,
  interface: interfaceWalker,
  objectType: typeWalker,
  linkType: typeWalker,
  function: functionWalker,
  rule: ruleWalker,
  actionType: actionWalker,
  source: sourceWalker,
  consumer: consumerWalker,
  migrationStep: migrationStepWalker,
};
