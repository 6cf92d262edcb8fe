export { markMatches, mentions } from './marks';
export { rank, textScore } from './ranking';
export type { Candidate, Field, Reason } from './ranking';
export { readQuery, wordsOf } from './words';
export type { Query } from './words';
