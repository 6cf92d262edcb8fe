export { accessOf, authorize, CLEARANCE, enforce, readableSpaces } from './access';
export { enterSpace, spaceNameKey } from './enter-space';
