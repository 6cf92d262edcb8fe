/** A name without its case, spaces and punctuation: `First Name`, `firstName` and `first_name` agree. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/**
 * The columns that go by a name, by the closest way of spelling it that any has. A nested column
 * such as `address.city` also goes by its last part.
 */
export function columnsNamed(columns: readonly string[], name: string): string[] {
  const key = nameKey(name);
  const nested = columns.filter((column) => column.includes('.'));
  const ways = [
    () => columns.filter((column) => column === name),
    () => columns.filter((column) => key !== '' && nameKey(column) === key),
    () => nested.filter((column) => nameKey(column.split('.').at(-1)!) === key),
  ];
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  return [];
}
