import type { TorControl } from './control.ts';

const SAMPLE_MS = 1000;
const SAMPLES = 5;
/** In bytes a second: more than padding and a few new circuits come to. */
const BUSY = 2000;

/** Tells a link that is slow from a peer that is silent, by whether tor is receiving anything. */
export class LinkMeter {
  private totals: number[] = [];
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly tor: Pick<TorControl, 'getInfo'>) {
    this.timer = setInterval(() => void this.sample(), SAMPLE_MS);
    void this.sample();
  }

  /** Over the last few seconds. False if tor will not say. */
  get isBusy(): boolean {
    const [first = NaN, ...later] = this.totals;
    const seconds = (later.length * SAMPLE_MS) / 1000;
    return (later.at(-1) ?? first) - first > BUSY * seconds;
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async sample(): Promise<void> {
    // Whoever is waiting learns of a lost connection by itself.
    const total = Number(await this.tor.getInfo('traffic/read').catch(() => NaN));
    this.totals = [...this.totals, total].slice(-SAMPLES);
  }
}
