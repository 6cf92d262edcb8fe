import { StudioError } from '@/server/platform';

const WINDOW_MS = 60_000;

/** Counts each caller's requests in this process, a minute at a time. */
export class RateLimit {
  private readonly counts = new Map<string, number>();
  private windowEndsAt = 0;

  constructor(private readonly perMinute: number) {}

  /** Throws once the caller is over the limit. `retryAfter` is in seconds. */
  count(caller: string, now = Date.now()): void {
    if (now >= this.windowEndsAt) {
      this.counts.clear();
      this.windowEndsAt = now + WINDOW_MS;
    }
    const count = (this.counts.get(caller) ?? 0) + 1;
    this.counts.set(caller, count);
    if (count <= this.perMinute) return;
    const retryAfter = Math.ceil((this.windowEndsAt - now) / 1000);
    const message = `That is more than ${this.perMinute} requests in a minute. Try again in ${retryAfter} s.`;
    throw new StudioError('TOO_MANY_REQUESTS', message, { retryAfter });
  }
}
