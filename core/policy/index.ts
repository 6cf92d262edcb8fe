export * from './access';
export { BUMPS, CHANGE_CLASSES } from './classify';
export type { Break, Bump, ChangeClass, Classification, ClassifiedEdit, Verdict } from './classify';
export { HOST_BUILTINS } from './engine';
export type {
  CheckStatus,
  GateConsumer,
  GateDecision,
  GateEdit,
  GateInput,
  Refusal,
  Seat,
} from './gate';
export type { NamingInput } from './naming';
export * from './policy';
