import { ONIONOO_HOST, RESOLVER_HOSTS } from './addresses.ts';
import { startClient, type ClientOptions, type PracticeClient } from './client.ts';
import { EVERY_VIEW, InternetState, type HostedFiles, type SeenRequest } from './internet/state.ts';
import { layoutOf } from './layout.ts';
import type { Manifest } from './manifest.ts';
import { runInside } from './namespace.ts';
import type { PracticeRelay, SiteBehaviour } from './roster.ts';
import { startOnionSite, startWebSite } from './sites.ts';
import type { OnionSite, OnionSiteOptions, Site } from './sites.ts';

/** One process's handle on a running network. */
export class PracticeNetwork {
  /** The value for WINNOW_PRACTICE. */
  readonly dir: string;
  readonly relays: readonly PracticeRelay[];
  readonly caFile: string;
  readonly trustAnchorFile: string;
  readonly dohUrl = `https://${RESOLVER_HOSTS[0]}/dns-query`;
  readonly secondDohUrl = `https://${RESOLVER_HOSTS[1]}/dns-query`;
  readonly onionooUrl = `https://${ONIONOO_HOST}`;
  /** With its `.onion`. */
  readonly onionAddress: string;
  /** The arguments that make Winnow use this network's CA, resolver, DNS root and Onionoo. */
  readonly flags: readonly string[];

  readonly #manifest: Manifest;
  readonly #state: InternetState;
  readonly #started: { stop(): Promise<void> }[] = [];

  /** `shutDown` is given only by the process that owns the network. */
  constructor(
    manifest: Manifest,
    private readonly shutDown?: () => Promise<void>,
  ) {
    const layout = layoutOf(manifest.dir);
    this.#manifest = manifest;
    this.#state = new InternetState(layout);
    this.dir = manifest.dir;
    this.relays = manifest.relays;
    this.onionAddress = manifest.onionAddress;
    this.caFile = layout.caFile;
    this.trustAnchorFile = layout.trustAnchor;
    this.flags = [
      ...['--ca-file', this.caFile],
      ...['--doh', this.dohUrl],
      ...['--onionoo', this.onionooUrl],
      ...['--trust-anchor', this.trustAnchorFile],
    ];
  }

  relay(nickname: string): PracticeRelay {
    const relay = this.relays.find((candidate) => candidate.nickname === nickname);
    if (!relay) throw new Error(`No practice relay is called ${nickname}`);
    return relay;
  }

  async startClient(options: ClientOptions = {}): Promise<PracticeClient> {
    return this.#keep(await startClient(this.#manifest, options));
  }

  async startOnionSite(options: OnionSiteOptions = {}): Promise<OnionSite> {
    return this.#keep(await startOnionSite(this.#manifest, options));
  }

  startWebSite({ files }: { files: HostedFiles }): Site {
    return startWebSite(this.#manifest, files);
  }

  /** What every site and resolver saw, from all clients. A test usually wants its client's. */
  requests(): SeenRequest[] {
    return this.#state.requests();
  }

  /** Changes a site for every client, those of other tests included. */
  setSite(domain: string, behaviour: SiteBehaviour | 'usual'): void {
    this.#state.setBehaviour(EVERY_VIEW, domain, behaviour);
  }

  /** Runs a command inside the namespace, and returns what it printed. */
  run(command: readonly string[]): Promise<string> {
    return runInside(this.#manifest.host.namespace, command);
  }

  /** Stops what was started through this handle, and the network itself if this process owns it. */
  async stop(): Promise<void> {
    await Promise.all(this.#started.splice(0).map((started) => started.stop()));
    await this.shutDown?.();
  }

  #keep<Started extends { stop(): Promise<void> }>(started: Started): Started {
    this.#started.push(started);
    return started;
  }
}
