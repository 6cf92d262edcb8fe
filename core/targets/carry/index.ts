/** For the stores that do not speak Cypher, and so carry each record across a release themselves. */
export * from './succession';
export * from './values';
