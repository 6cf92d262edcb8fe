/** One measured figure. With a peer, the target bounds `value / peer.value`; else the value. */
export interface Figure {
  label: string;
  value: number;
  unit: string;
  /** Measured in the same run, in the same unit. */
  peer?: { name: string; value: number };
  /** Left out for a figure that is only reported. */
  target?: { atMost: number } | { atLeast: number };
}

export interface BenchContext {
  /** An empty folder, removed afterwards. */
  folder: string;
}

/** A benchmark throws when the work that it timed gave a wrong result. */
export interface BenchmarkModule {
  run(context: BenchContext): Promise<Figure[]> | Figure[];
}

export function isMet({ value, peer, target }: Figure): boolean {
  if (!target) return true;
  const measure = peer ? value / peer.value : value;
  return 'atMost' in target ? measure <= target.atMost : measure >= target.atLeast;
}
