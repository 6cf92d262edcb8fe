export { printJsonLd } from './json-ld';
export { owlOf } from './owl';
export { printTurtle } from './turtle';
