/** A patient request has this many timeouts in all, and then needs this many bytes a second. */
const PATIENT = { timeouts: 5, slowest: 1000 };
/** Further bytes earn no time, or a server could keep a request open for hours. */
const MOST_EARNING = 2_000_000;

/** The time that a request has left. Bytes that arrive earn it more, but a trickle does not. */
export class Deadline {
  private readonly began = performance.now();
  private received = 0;
  private timer: NodeJS.Timeout;

  constructor(
    private readonly timeoutMs: number,
    private readonly expire: () => void,
  ) {
    this.timer = setTimeout(expire, timeoutMs);
  }

  extend(bytes: number): void {
    this.received = Math.min(this.received + bytes, MOST_EARNING);
    const earned = PATIENT.timeouts * this.timeoutMs + (1000 * this.received) / PATIENT.slowest;
    const left = earned - (performance.now() - this.began);
    clearTimeout(this.timer);
    this.timer = setTimeout(this.expire, Math.max(0, Math.min(this.timeoutMs, left)));
  }

  clear(): void {
    clearTimeout(this.timer);
  }
}
