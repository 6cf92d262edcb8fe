import type { BaseType } from '@/core/model';
import { printString } from '../strings';

/** TypeQL tells a number's type by its spelling: `2` is an integer, and `2.0` a double. */
function withFraction(number: string): string {
  return number.includes('.') ? number : number.replace(/(?=e)|$/, '.0');
}

/** A canonical value as TypeQL writes it. */
export function printLiteral(base: BaseType, value: string): string {
  switch (base) {
    case 'string':
    case 'json':
    case 'geo_point':
      return printString(value);
    case 'double':
      return withFraction(value);
    case 'decimal':
      return `${withFraction(value)}dec`;
    default:
      return value;
  }
}
