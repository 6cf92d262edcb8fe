export { groupBy } from './blocks';
export { textsToEmbed } from './meaning';
export { keyOf, wordsOf } from './names';
export { describePair, pairKey, pathsOf } from './pair';
export type { DuplicatePair, Vectors } from './pair';
export { findDuplicates, pairsBrought } from './radar';
