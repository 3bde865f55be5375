import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ECHO_HOST, RESOLVER_HOSTS, viewAddress } from './addresses.ts';
import { browse, type BrowseOptions } from './browse.ts';
import { InternetState, type SeenRequest } from './internet/state.ts';
import { layoutOf, type Layout } from './layout.ts';
import type { Membership } from './manifest.ts';
import { OPERATOR_DOMAINS, type PracticeRelay, type SiteBehaviour } from './roster.ts';
import { Control } from './tor/control.ts';
import { readIfPresent, seedDirectory } from './tor/directory.ts';
import { TorProcess } from './tor/process.ts';
import { memberLines, writeLines } from './tor/torrc.ts';
import { until } from './until.ts';

export interface ClientOptions {
  /** The user's own torrc. Its lines override the stock settings. */
  readonly torrc?: readonly string[];
  /** Start with the full descriptors already cached, as if Winnow had fetched them before. */
  readonly warm?: boolean;
  /** Wait until tor can build circuits. The default, unless `torrc` has `DisableNetwork 1`. */
  readonly bootstrap?: boolean;
}

export interface HeldStream {
  readonly exit: PracticeRelay;
  /** Resolves when either end closes the stream. */
  readonly closed: Promise<unknown>;
  close(): void;
}

/** A client tor with Tor Browser's stock settings. It dies with the process that made it. */
export class PracticeClient {
  /** Paths of Unix sockets. */
  readonly control: string;
  readonly socks: string;
  readonly dataDir: string;
  readonly cookieFile: string;
  readonly torrc: string;
  readonly noticeLog: string;

  readonly #layout: Layout;
  readonly #state: InternetState;
  readonly #dir: string;
  readonly #view: string;
  #tor: TorProcess;

  constructor(
    private readonly network: Membership,
    private readonly options: ClientOptions,
  ) {
    this.#layout = layoutOf(network.dir);
    this.#state = new InternetState(this.#layout);
    const number = claimNumber(this.#layout.clients);
    this.#view = viewAddress(number);
    this.#dir = join(this.#layout.clients, String(number), 'tor');
    this.control = join(this.#dir, 'control');
    this.socks = join(this.#dir, 'socks');
    this.dataDir = join(this.#dir, 'data');
    this.cookieFile = join(this.dataDir, 'control_auth_cookie');
    this.torrc = join(this.#dir, 'torrc');
    this.noticeLog = join(this.#dir, 'notice.log');

    mkdirSync(this.dataDir, { recursive: true, mode: 0o700 });
    writeLines(this.torrc, options.torrc ?? []);
    writeLines(join(this.#dir, 'torrc-defaults'), this.#stockLines());
    seedDirectory(this.#layout.relay('authority1'), this.dataDir, { warm: options.warm ?? false });
    this.#tor = new TorProcess(network.host, this.#dir);
  }

  get pid(): number {
    return this.#tor.pid;
  }

  async ready(): Promise<void> {
    const { torrc = [], bootstrap = !torrc.includes('DisableNetwork 1') } = this.options;
    const sign = bootstrap ? 'Bootstrapped 100%' : 'Bootstrapped 0%';
    await until(`"${sign}" in ${this.noticeLog}`, () => {
      this.#tor.assertRunning();
      return readIfPresent(this.noticeLog).includes(sign);
    });
  }

  /** For SIGKILL, SIGTERM and SIGINT, resolves once tor is gone. */
  kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    return this.#tor.kill(signal);
  }

  /** Keeps the paths, the torrc and the data directory, and starts a new log. */
  async restart(): Promise<void> {
    await this.#tor.kill('SIGTERM');
    rmSync(this.noticeLog, { force: true });
    this.#tor = new TorProcess(this.network.host, this.#dir);
    await this.ready();
  }

  async stop(): Promise<void> {
    await this.#tor.kill();
    rmSync(this.#dir, { recursive: true, force: true });
  }

  /** A second controller, for a test that watches events. Needs cookie authentication. */
  openControl(): Promise<Control> {
    return Control.open(this.control, this.cookieFile);
  }

  /** Sends one control command, and returns the reply's lines without their status codes. */
  async command(line: string): Promise<string[]> {
    const control = await this.openControl();
    try {
      return await control.send(line);
    } finally {
      control.close();
    }
  }

  async fetch(url: string, options: BrowseOptions = {}): Promise<{ status: number; body: string }> {
    const response = await browse(this.socks, this.#layout.caFile, new URL(url), options);
    return { status: response.statusCode ?? 0, body: await text(response) };
  }

  /** The exit through which a fresh HTTPS connection leaves, as the site sees it. */
  async exitUsed(options: BrowseOptions = {}): Promise<PracticeRelay> {
    return this.#relayAt((await this.fetch(`https://${ECHO_HOST}/`, options)).body);
  }

  /** Opens a connection and leaves it open. Any unused name under `.example` will do as host. */
  async holdStream(host = ECHO_HOST, options: BrowseOptions = {}): Promise<HeldStream> {
    const url = new URL(`http://${host}/hold`);
    const response = await browse(this.socks, this.#layout.caFile, url, options);
    const closed = new Promise((resolve) => response.on('error', resolve).on('close', resolve));
    const [greeting] = (await once(response, 'data')) as [Buffer];
    return { exit: this.#relayAt(greeting.toString()), closed, close: () => response.destroy() };
  }

  /** What operators' sites and the resolvers saw from this client alone. */
  requests(): SeenRequest[] {
    return this.#state.requests().filter(({ view }) => view === this.#view);
  }

  /** Changes an operator's site or a resolver for this client alone. */
  setSite(domain: string, behaviour: SiteBehaviour | 'usual'): void {
    this.#state.setBehaviour(this.#view, domain, behaviour);
  }

  #relayAt(address: string): PracticeRelay {
    const relay = this.network.relays.find((candidate) => candidate.address === address.trim());
    if (!relay) throw new Error(`No practice relay has the address ${address}`);
    return relay;
  }

  #stockLines(): string[] {
    return [
      ...memberLines(this.#dir, this.network.authorityLines),
      `DataDirectory ${this.dataDir}`,
      `GeoIPFile ${this.#layout.geoip}`,
      'GeoIPv6File ""',
      `ControlPort unix:${this.control}`,
      'CookieAuthentication 1',
      `SocksPort unix:${this.socks} ExtendedErrors IPv6Traffic PreferIPv6 KeepAliveIsolateSOCKSAuth`,
      ...[...OPERATOR_DOMAINS, ...RESOLVER_HOSTS].map((host) => `MapAddress ${host} ${this.#view}`),
    ];
  }
}

/** Making a directory is atomic, so processes that race get different numbers. */
function claimNumber(clients: string): number {
  for (let number = readdirSync(clients).length + 1; ; number++) {
    try {
      mkdirSync(join(clients, String(number)));
      return number;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

export async function startClient(
  network: Membership,
  options: ClientOptions = {},
): Promise<PracticeClient> {
  const client = new PracticeClient(network, options);
  try {
    await client.ready();
    return client;
  } catch (error) {
    await client.kill();
    throw error;
  }
}
