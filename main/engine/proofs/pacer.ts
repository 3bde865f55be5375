export interface Pace {
  /** How many jobs run at once on a link that keeps up, not counting stragglers. */
  width: number;
  /** The same, on the slowest link. */
  least: number;
  /** How many run at once, counting stragglers. */
  most: number;
  /** A job this old gives up its place if others are being answered much sooner. */
  slowAfterMs: number;
  /** An answer that takes longer was probably queued behind the others. */
  lateAfterMs: number;
  /** A job this old gives up its place if the link is idle. */
  stalledAfterMs: number;
}

/** `silent`: no answer, through no fault of the link. `starved`: to be run again, in less company. */
export type Ending = 'answered' | 'silent' | 'starved';

export interface Turn {
  readonly began: number;
  readonly width: number;
  /** It is slow for reasons of its own, so it holds no place and says nothing about the link. */
  straggles: boolean;
}

/** Slower than narrowing, so that a full link is overshot by little. */
const WIDENING = 0.25;

/** Decides how many jobs the link can carry. It has no clock: times are passed in. */
export class Pacer {
  private width: number;
  private readonly running = new Set<Turn>();
  private lastPrompt = { at: -Infinity, tookMs: 0 };

  constructor(private readonly pace: Pace) {
    this.width = pace.width;
  }

  hasRoom(now: number, linkIsBusy: boolean): boolean {
    let placed = 0;
    for (const turn of this.running) {
      const stalled = !linkIsBusy && now - turn.began >= this.pace.stalledAfterMs;
      turn.straggles ||= stalled || this.isOutrun(turn, now);
      if (!turn.straggles) placed++;
    }
    return placed + 1 <= this.width && this.running.size < this.pace.most;
  }

  begin(now: number): Turn {
    const turn = { began: now, width: this.width, straggles: false };
    this.running.add(turn);
    return turn;
  }

  /** Whether a job that has had no answer on a busy link may owe that to the other jobs. */
  isCrowded(turn: Turn, now: number): boolean {
    const { least, lateAfterMs } = this.pace;
    if (turn.width <= least || now - turn.began <= lateAfterMs) return false;
    return !(turn.straggles || this.isOutrun(turn, now)) || this.width <= turn.width / 2;
  }

  end(turn: Turn, ending: Ending, now: number): void {
    this.running.delete(turn);
    const { least, width, lateAfterMs } = this.pace;
    const tookMs = now - turn.began;
    if (ending === 'answered' && tookMs <= lateAfterMs) {
      this.lastPrompt = { at: now, tookMs };
      this.width = Math.min(width, this.width + WIDENING);
    } else if (ending === 'starved' || (ending === 'answered' && !this.isOutrun(turn, now))) {
      this.width = Math.max(least, this.width - 1);
    }
  }

  /** Since it began, another job has been answered in half the time. */
  private isOutrun({ began }: Turn, now: number): boolean {
    const { at, tookMs } = this.lastPrompt;
    return at > began && now - began >= Math.max(this.pace.slowAfterMs, 2 * tookMs);
  }
}
