export { closestName, didYouMean } from './closest-name';
export { csvLine } from './csv';
export type { CsvCell } from './csv';
export { decodeText, decodeWindows1252, sniffUtf16 } from './decode';
export { sha256 } from './sha256';
