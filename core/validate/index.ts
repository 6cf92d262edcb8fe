export { refusalOf } from './literals';
export { DESCRIBED_KINDS, stewardOf } from './documentation';
export { compilePattern } from './pattern';
export type { CompiledPattern } from './pattern';
export { validateModel } from './validate';
export type { ValidateOptions } from './validate';
