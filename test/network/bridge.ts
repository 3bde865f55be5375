import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { OR_PORT, SLOW_LINK_PORT } from './addresses.ts';
import { InternetState } from './internet/state.ts';
import { layoutOf } from './layout.ts';
import type { Membership } from './manifest.ts';
import { readIfPresent, seedDirectory } from './tor/directory.ts';
import { TorProcess } from './tor/process.ts';
import { BRIDGE_NICKNAME, bridgeLines, memberLines, writeLines } from './tor/torrc.ts';
import { until } from './until.ts';

export interface BridgeOptions {
  /** In each direction, between the client and the bridge. */
  readonly bytesPerSecond?: number;
}

/** A bridge that no consensus lists, for one client. */
export class Bridge {
  readonly nickname = BRIDGE_NICKNAME;
  readonly #tor: TorProcess;
  readonly #port: number;

  constructor(
    network: Membership,
    private readonly dir: string,
    readonly address: string,
    { bytesPerSecond }: BridgeOptions,
  ) {
    const layout = layoutOf(network.dir);
    this.#port = bytesPerSecond === undefined ? OR_PORT : SLOW_LINK_PORT;
    if (bytesPerSecond !== undefined) {
      new InternetState(layout).setLinkSpeed(address, bytesPerSecond);
    }
    mkdirSync(dir, { recursive: true, mode: 0o700 });
    writeLines(join(dir, 'torrc'), []);
    writeLines(join(dir, 'torrc-defaults'), [
      ...memberLines(dir, network.authorityLines),
      ...bridgeLines(dir, address, layout),
    ]);
    seedDirectory(layout.relay('authority1'), dir, { warm: true });
    this.#tor = new TorProcess(network.host, dir);
  }

  get fingerprint(): string {
    return /[0-9A-F]{40}/.exec(readIfPresent(join(this.dir, 'fingerprint')))?.[0] ?? '';
  }

  /** The value of a `Bridge` option. */
  get line(): string {
    return `${this.address}:${String(this.#port)} ${this.fingerprint}`;
  }

  ready(): Promise<void> {
    return until('the bridge', () => {
      this.#tor.assertRunning();
      return readIfPresent(join(this.dir, 'notice.log')).includes('Bootstrapped 100%');
    });
  }

  stop(): Promise<void> {
    return this.#tor.kill();
  }
}
