export * from './cypher/quote';
