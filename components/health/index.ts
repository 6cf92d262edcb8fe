export { DismissDuplicateButton } from './dismiss-button';
