import { TooManyError } from '../shared/errors';
import { hashOf } from '../shared/secrets';
import type { SystemClock } from '../shared/system-clock';

interface Dependencies {
  systemClock: SystemClock;
}

/** How many attempts may fail within the window, and what they are counted for. */
const ALLOWANCES = {
  knownBrowser: 10,
  loginFromClient: 10,
  login: 100,
  client: 100,
  confirmation: 10,
  code: 5,
  resetsOfLogin: 3,
  resetsFromClient: 30,
};
const WINDOW_MS = 15 * 60_000;

export type Counter = [kind: keyof typeof ALLOWANCES, ...subject: string[]];

const keyOf = (counter: Counter): string => hashOf(JSON.stringify(counter));

/** Counts attempts in the memory of this instance, so that a stranger causes no write and leaves no address behind. */
export class ThrottleService {
  private readonly counts = new Map<string, { attempts: number; until: number }>();

  constructor(private readonly deps: Dependencies) {}

  /**
   * Counts an attempt before it is made, since many can come at once. One that is refused is not counted.
   * The result takes it back, for an attempt that succeeds.
   */
  attempt(...counters: Counter[]): () => void {
    const now = this.deps.systemClock.now().getTime();
    this.sweep(now);
    const counts = counters.map((counter) => {
      const key = keyOf(counter);
      return {
        key,
        allowance: ALLOWANCES[counter[0]],
        count: this.counts.get(key) ?? { attempts: 0, until: now + WINDOW_MS },
      };
    });
    const waits = counts
      .filter(({ count, allowance }) => count.attempts >= allowance)
      .map(({ count }) => count.until - now);
    if (waits.length > 0) throw new TooManyError('TOO_MANY_ATTEMPTS', [Math.ceil(Math.max(...waits) / 60_000)]);
    for (const { key, count } of counts) this.counts.set(key, count);
    for (const { count } of counts) count.attempts++;
    return () => counts.forEach(({ count }) => count.attempts--);
  }

  /** Whether this attempt would be the counter's first, while all that `wider` allows is used up. */
  isFirstBeyond(counter: Counter, wider: Counter): boolean {
    this.sweep(this.deps.systemClock.now().getTime());
    const attempts = (each: Counter): number => this.counts.get(keyOf(each))?.attempts ?? 0;
    return attempts(counter) === 0 && attempts(wider) >= ALLOWANCES[wider[0]];
  }

  /** The map is in the order in which the windows end. */
  private sweep(now: number): void {
    for (const [key, { until }] of this.counts) {
      if (until > now) return;
      this.counts.delete(key);
    }
  }
}
