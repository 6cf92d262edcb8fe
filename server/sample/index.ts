export { createSampleSpace } from './create';
