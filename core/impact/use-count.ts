export const OBSERVED_DAYS = 30;

/** The requests of one token that read or wrote an element, or (unless it is empty) its `member`. */
export interface UseCount {
  tokenId: string;
  tokenName: string;
  element: string;
  member: string;
  reads: number;
  writes: number;
}

export interface ObservedUse {
  token: string;
  reads: number;
  writes: number;
}

export function describeUse({ token, reads, writes }: ObservedUse): string {
  const times = (count: number): string =>
    count === 1 ? 'once' : `${count.toLocaleString('en')} times`;
  const parts = [reads > 0 && `read ${times(reads)}`, writes > 0 && `written ${times(writes)}`];
  const text = `${parts.filter(Boolean).join(' and ')} in ${OBSERVED_DAYS} days by \`${token}\`.`;
  return text.charAt(0).toUpperCase() + text.slice(1);
}
