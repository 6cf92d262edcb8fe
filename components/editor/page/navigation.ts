import { useSearchParams } from 'next/navigation';
import { useCallback, useState } from 'react';

export interface Destination {
  file: string;
  line?: number;
  column?: number;
  /** Leaves the keyboard where it is. */
  keepFocus?: boolean;
}

/** The place to show. Each call of `open` gives a new object, so that a place can be gone to twice. */
export function useDestination(): [Destination | undefined, (next: Destination) => void] {
  const query = useSearchParams();
  const [destination, setDestination] = useState<Destination | undefined>(() => {
    const file = query.get('file');
    return file ? { file, line: Number(query.get('line')) || undefined } : undefined;
  });
  const open = useCallback((next: Destination) => {
    setDestination({ ...next });
    const url = new URL(location.href);
    url.searchParams.set('file', next.file);
    if (next.line) url.searchParams.set('line', String(next.line));
    else url.searchParams.delete('line');
    history.replaceState(null, '', url);
  }, []);
  return [destination, open];
}
