/** Numbers as people write them. Digits are only moved, never computed with, so none is lost. */

export type DecimalMark = 'point' | 'comma';

const PLAIN = /^[+-]?\d+$/;
const POINTED = /^-?\d+\.\d+$/;
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const FORMS: Record<DecimalMark, RegExp> = {
  point:
    /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?(e[+-]?\d+)?$/i,
};
const LARGEST_EXPONENT = 400;

function tidied(text: string): string {
  return text.normalize('NFKC').replace(/^[−–]/, '-').replaceAll('’', "'");
}

/** The decimal mark that a number proves, or `either` for one such as 1,234. */
export function decimalMarkOf(written: string): DecimalMark | 'either' | undefined {
  const text = tidied(written);
  if (EITHER.test(text)) return 'either';
  const [isPoint, isComma] = [FORMS.point.test(text), FORMS.comma.test(text)];
  if (isPoint === isComma) return undefined;
  return isPoint ? 'point' : 'comma';
}

/** With a decimal point and no grouping. Without `mark`, a comma counts only where it is unmistakable. */
export function plainNumber(written: string, mark: DecimalMark | undefined): string | undefined {
  if (PLAIN.test(written) || (mark !== 'comma' && POINTED.test(written))) return written;
  const text = tidied(written);
  if (!mark && text.includes(',') && EITHER.test(text)) return undefined;
  const parts = FORMS[mark ?? 'point'].exec(text) ?? (mark ? null : FORMS.comma.exec(text));
  const [, sign = '', grouped = '', fraction = '', exponent = ''] = parts ?? [];
  if (grouped + fraction === '') return undefined;
  return `${sign}${grouped.replace(/\D/g, '') || '0'}${fraction && `.${fraction}`}${exponent}`;
}

/** `1.5e3` as `1500`. */
export function withoutExponent(plain: string): string {
  const [, sign, whole = '', fraction = '', power] =
    /^([+-]?)(\d+)\.?(\d*)e(.+)$/i.exec(plain) ?? [];
  if (power === undefined || Math.abs(Number(power)) > LARGEST_EXPONENT) return plain;
  const point = whole.length + Number(power);
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(point, 0);
  return `${sign}${digits.slice(0, at)}.${digits.slice(at)}`;
}
