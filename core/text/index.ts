export { closestName, didYouMean } from './closest-name';
export { csvLine } from './csv';
export { decodeText } from './decode';
export { sha256 } from './sha256';
