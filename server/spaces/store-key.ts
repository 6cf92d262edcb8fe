import type { Tx } from '@/server/db';

/** Names in stores join their parts with `_`, so `a` could otherwise name what belongs to `a_b`. */
function overlaps(a: string, b: string): boolean {
  return `${a}_`.startsWith(`${b}_`) || `${b}_`.startsWith(`${a}_`);
}

/** The name itself where every store accepts it and no other Space is in its way. */
export async function freeStoreKey(tx: Tx, name: string): Promise<string> {
  const select = { storeKey: true };
  const taken = [
    ...(await tx.space.findMany({ select })),
    ...(await tx.deletedSpace.findMany({ select })),
  ];
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const wanted = plain.replace(/[^a-z0-9_-]+/g, '-').replace(/^[_-]+|[_-]+$/g, '') || 'space';
  for (let number = 1; ; number++) {
    const key = number === 1 ? wanted : `${wanted.replaceAll('_', '-')}-${number}`;
    if (!taken.some(({ storeKey }) => overlaps(storeKey, key))) return key;
  }
}
