import type { Control } from './tor/control.ts';

interface Known {
  readonly nickname: string;
  readonly fingerprint: string;
  readonly address: string;
}

/** Whom a tor dials, from now on and at present. Each of them learns the user's address. */
export class ConnectionWatch {
  readonly #open: string[] = [];
  readonly #guards = new Set<string>();

  private constructor(
    private readonly control: Control,
    private readonly relays: readonly Known[],
    private readonly bridge: Known | undefined,
  ) {}

  static async start(control: Control, relays: readonly Known[], bridge?: Known) {
    const watch = new ConnectionWatch(control, relays, bridge);
    await control.send('SETEVENTS ORCONN');
    watch.#open.push(...(await watch.#firstWords('orconn-status')));
    await watch.#noteGuards();
    return watch;
  }

  /** Nicknames, or tor's own words for a target that is no practice relay. Attempts count too. */
  dialled(): string[] {
    const targets = this.control.events.map((event) => event.split(' ')[1] ?? event);
    return [...new Set([...this.#open, ...targets].map((target) => this.#name(target)))].sort();
  }

  /** Those dialled that are not guards, or with a bridge, not the bridge. Works after tor exits. */
  async strangers(): Promise<string[]> {
    // The reply also brings in any events that were on their way.
    if (!this.control.closed) await this.#noteGuards();
    return this.dialled().filter((name) =>
      this.bridge ? name !== this.bridge.nickname : !this.#guards.has(name),
    );
  }

  stop(): void {
    this.control.close();
  }

  async #noteGuards(): Promise<void> {
    for (const guard of await this.#firstWords('entry-guards')) this.#guards.add(this.#name(guard));
  }

  async #firstWords(key: string): Promise<string[]> {
    const reply = await this.control.send(`GETINFO ${key}`);
    const lines = reply.slice(0, -1).map((line) => line.replace(`${key}=`, ''));
    return lines.flatMap((line) => /^\S+/.exec(line) ?? []);
  }

  /** A target is `$FINGERPRINT~NICKNAME`, `$FINGERPRINT` or `ADDRESS:PORT`. */
  #name(target: string): string {
    const matches = ({ fingerprint, address }: Known) =>
      target.startsWith(`$${fingerprint}`) || target.startsWith(`${address}:`);
    return (
      [...this.relays, ...(this.bridge ? [this.bridge] : [])].find(matches)?.nickname ?? target
    );
  }
}
