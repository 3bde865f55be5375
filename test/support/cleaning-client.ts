import { expect, onTestFinished } from 'vitest';
import { practiceNetwork } from '../network/index.ts';
import { runWinnow, startWinnow } from './run-winnow.ts';
import { scratchFolder } from './scratch.ts';

const OPTIONS =
  'ExcludeNodes ExcludeExitNodes ExitNodes StrictNodes EntryNodes FetchUselessDescriptors __AllDirActionsPrivate';

export const fingerprintsIn = (text) => [...new Set(text.match(/[0-9A-F]{40}/g))].sort();

/** A client tor and a data folder for the running test, with Winnow pointed at them. */
export async function cleaningClient(options = {}) {
  const network = practiceNetwork();
  onTestFinished(() => network.stop());
  const client = await network.startClient({ warm: true, ...options });
  // A stalled site costs three timeouts, and has its own tests.
  client.setSite('stalled.example', 'down');
  const dataDir = scratchFolder();
  const flags = [
    '--control',
    client.control,
    '--data-dir',
    dataDir,
    '--timeout',
    '20',
    ...network.flags,
  ];
  const run = (...args) => runWinnow([...flags, ...args, '--json']);
  return {
    network,
    client,
    dataDir,
    flags,
    run,
    /** The JSON of a command that must succeed. */
    winnow: async (...args) => {
      const { code, stderr, json } = await run(...args);
      expect(code, stderr).toBe(0);
      return json;
    },
    start: (...args) => {
      const running = startWinnow([...flags, ...args]);
      onTestFinished(() => void running.child.kill('SIGKILL'));
      return running;
    },
    settings: () => client.command(`GETCONF ${OPTIONS}`),
    /** The nicknames of the relays that one of tor's lists names by fingerprint. */
    listed: async (option) => {
      const named = fingerprintsIn((await client.command(`GETCONF ${option}`)).join());
      return nicknames(network.relays.filter(({ fingerprint }) => named.includes(fingerprint)));
    },
  };
}

export const nicknames = (relays) => relays.map(({ nickname }) => nickname).sort();
