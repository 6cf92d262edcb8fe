export { findByName } from './find';
