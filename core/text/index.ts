export { closestName, didYouMean } from './closest-name';
export { decodeText } from './decode';
