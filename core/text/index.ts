export { closestName, didYouMean } from './closest-name';
export { csvLine } from './csv';
export { decodeText } from './decode';
