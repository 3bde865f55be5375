import type { PracticeRelay } from './roster.ts';
import type { TorHost } from './tor/process.ts';

/** All that a process needs in order to add a tor to a running network. */
export interface Membership {
  readonly dir: string;
  readonly host: TorHost;
  readonly relays: readonly PracticeRelay[];
  readonly authorityLines: readonly string[];
}

/** Written to the network's directory once it is ready. */
export interface Manifest extends Membership {
  readonly onionAddress: string;
}
