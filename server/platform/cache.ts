/** However heavy they are: a merge needs its base and both sides at once. */
const FEWEST_WEIGHED = 4;

/** Keeps the most recently used results. Callers that ask at once share one computation. */
export class RecentCache<Value> {
  private readonly entries = new Map<string, { result: Promise<Value>; weight: number }>();
  private load = 0;

  /** `capacity` counts results or, given `weigh`, their weights. */
  constructor(
    private readonly capacity: number,
    private readonly weigh?: (value: Value) => number,
  ) {}

  get(key: string, compute: () => Promise<Value>): Promise<Value> {
    const known = this.entries.get(key);
    const entry = known ?? { result: compute(), weight: 1 };
    this.remove(key);
    this.entries.set(key, entry);
    this.load += entry.weight;
    this.trim();
    if (known) return entry.result;

    const isHeld = (): boolean => this.entries.get(key) === entry;
    entry.result.then(
      (value) => {
        if (!this.weigh || !isHeld()) return;
        const weight = Math.ceil(this.weigh(value));
        this.load += weight - entry.weight;
        entry.weight = weight;
        this.trim();
      },
      () => isHeld() && this.remove(key),
    );
    return entry.result;
  }

  private remove(key: string): void {
    this.load -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }

  private trim(): void {
    const fewest = this.weigh ? FEWEST_WEIGHED : 0;
    while (this.load > this.capacity && this.entries.size > fewest)
      this.remove(this.entries.keys().next().value!);
  }
}
