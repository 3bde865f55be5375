import type { TorControl } from './control.ts';

const SAMPLE_MS = 1000;
const SAMPLES = 5;
/** Traffic that has ended can still show for this long. */
export const METER_LAG_MS = SAMPLES * SAMPLE_MS;
/** In bytes a second: more than padding and a few new circuits come to. */
const BUSY = 2000;

/** Tells a link that is slow from a peer that is silent, by whether tor is receiving anything. */
export class LinkMeter {
  private idleAt = performance.now();
  private totals: number[] = [];
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly tor: Pick<TorControl, 'getInfo'>) {
    this.timer = setInterval(() => void this.sample(), SAMPLE_MS);
    void this.sample();
  }

  /** In bytes a second, over the last few seconds. Zero if tor will not say. */
  get rate(): number {
    const [first = NaN, ...later] = this.totals;
    const seconds = (later.length * SAMPLE_MS) / 1000;
    return ((later.at(-1) ?? first) - first) / seconds || 0;
  }

  get isBusy(): boolean {
    return this.rate > BUSY;
  }

  /** For how long it has been busy without a pause. */
  get busyForMs(): number {
    return this.isBusy ? performance.now() - this.idleAt : 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async sample(): Promise<void> {
    // Whoever is waiting learns of a lost connection by itself.
    const total = Number(await this.tor.getInfo('traffic/read').catch(() => NaN));
    this.totals = [...this.totals, total].slice(-SAMPLES);
    if (!this.isBusy) this.idleAt = performance.now();
  }
}
