const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;

/**
 * Rechecks each site about daily, at times of its own: visits made together, or as soon as the
 * user comes online, could be linked to each other and to the user.
 */
export class RecheckSchedule {
  private readonly timers = new Map<string, NodeJS.Timeout>();

  /** `recheck` resolves to whether the site answered, and never rejects. */
  constructor(
    private readonly recheck: (host: string) => Promise<boolean>,
    private readonly random = Math.random,
  ) {}

  set(hosts: readonly string[]): void {
    for (const [host, timer] of this.timers) {
      if (hosts.includes(host)) continue;
      clearTimeout(timer);
      this.timers.delete(host);
    }
    for (const host of hosts) if (!this.timers.has(host)) this.plan(host, 30 * MINUTE_MS);
  }

  private plan(host: string, aboutMs: number): void {
    const run = async () => {
      const answered = await this.recheck(host);
      if (this.timers.get(host) === timer) this.plan(host, answered ? DAY_MS : DAY_MS / 6);
    };
    const timer = setTimeout(() => void run(), aboutMs * (0.5 + this.random()));
    this.timers.set(host, timer.unref());
  }
}
