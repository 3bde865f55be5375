import { METER_LAG_MS, type LinkMeter } from '../../tor/link-meter.ts';
import type { Pace } from './side-by-side.ts';

/** What a usual proof and a large one bring in, with their handshakes. */
const USUAL_BYTES = 10_000;
const LARGE_BYTES = 50_000;
const LEAST_WIDTH = 3;
/** For how much of the time limit a try keeps its place on a narrow link that is busy. */
const HOLDS_PLACE = 0.8;
/** Narrowing is not helping once this many tries time out for each that is answered. */
const FUTILE = 3;

export interface Try {
  readonly began: number;
  readonly beganNarrow: boolean;
}

interface Narrowing {
  /** The most that the link has carried since, in bytes a second. */
  capacity: number;
  /** It is not judged before this. */
  readonly trialEnds: number;
  answers: number;
  timeouts: number;
}

/**
 * Keeps the `full` pace unless most tries time out while tor receives too little for them all.
 * Dead sites beside light browsing look the same, so a narrowing that brings no answers is undone.
 */
export class Pacer implements Pace {
  private narrowing: Narrowing | null = null;
  private isLinkCleared = false;
  private running = 0;
  private promptAnswerAt = -Infinity;
  private readonly endings: { at: number; timedOut: boolean }[] = [];

  constructor(
    private readonly full: Pace,
    private readonly timeoutMs: number,
    private readonly link: Pick<LinkMeter, 'rate' | 'isBusy' | 'busyForMs'>,
    private readonly sitesLeft: () => number,
  ) {}

  get width(): number {
    return this.narrowing ? this.widthFor(this.narrowing.capacity) : this.full.width;
  }

  get slowAfterMs(): number {
    return this.narrowing && this.link.isBusy
      ? HOLDS_PLACE * this.timeoutMs
      : this.full.slowAfterMs;
  }

  get most(): number {
    return this.full.most;
  }

  get isNarrow(): boolean {
    return this.narrowing !== null;
  }

  /** Whether narrowing brings answers, which shows that the link is slow. */
  get isLinkSlow(): boolean {
    return this.narrowing !== null && this.narrowing.timeouts < FUTILE * this.narrowing.answers;
  }

  begin(now: number): Try {
    this.running++;
    return { began: now, beganNarrow: this.isNarrow };
  }

  /** Returns whether the try may owe its silence to the others. */
  end({ began, beganNarrow }: Try, isSilent: boolean, now: number): boolean {
    const company = this.running--;
    const isPrompt = now - began < this.timeoutMs / 2;
    // A prompt refusal says nothing about the link.
    if (isSilent && isPrompt) return false;
    if (isPrompt) this.promptAnswerAt = now;
    this.endings.push({ at: now, timedOut: isSilent });
    if (beganNarrow) this.judgeNarrowing(isSilent, now);
    if (!isSilent || this.isLinkCleared || !this.seemsFull(now)) return false;
    // Until answers come, the link may still be delivering what the crowd asked for.
    if (beganNarrow && !this.isLinkSlow) return true;
    if (!this.isTooThinFor(company)) return false;
    if (this.timeoutShare(now - this.timeoutMs) > 1 / 2) this.narrow(now);
    return !beganNarrow;
  }

  /** As many as the link carries in a quarter of the time limit, which leaves room for browsing. */
  private widthFor(rate: number): number {
    return Math.max(LEAST_WIDTH, Math.floor((rate * this.timeoutMs) / 4000 / USUAL_BYTES));
  }

  private isTooThinFor(company: number): boolean {
    const { rate } = this.link;
    if (company <= this.widthFor(rate)) return false;
    return (rate * this.timeoutMs) / 1000 < company * LARGE_BYTES;
  }

  private timeoutShare(since: number): number {
    const endings = this.endings.filter(({ at }) => at > since);
    return endings.filter(({ timedOut }) => timedOut).length / endings.length;
  }

  private narrow(now: number): void {
    // As long as can be spared: a third of what the silent sites would take if they were dead.
    const rounds = (this.sitesLeft() * this.timeoutShare(-Infinity)) / this.full.most;
    const trialEnds = now + rounds * this.timeoutMs;
    this.narrowing ??= { capacity: 0, trialEnds, answers: 0, timeouts: 0 };
    this.narrowing.capacity = this.link.rate;
  }

  private judgeNarrowing(timedOut: boolean, now: number): void {
    const { narrowing, link } = this;
    if (!narrowing) return;
    narrowing.capacity = Math.max(narrowing.capacity, link.rate);
    narrowing[timedOut ? 'timeouts' : 'answers']++;
    if (!timedOut || now < narrowing.trialEnds || this.isLinkSlow) return;
    // Traffic that goes on without the crowd, and brings no answers, is someone else's.
    if (!this.seemsFull(now)) return;
    this.narrowing = null;
    this.isLinkCleared = true;
  }

  /** A full link never pauses, and holds up every answer. */
  private seemsFull(now: number): boolean {
    const fullForMs = Math.min(this.link.busyForMs, now - this.promptAnswerAt);
    return fullForMs >= Math.max(this.timeoutMs / 2, METER_LAG_MS);
  }
}
