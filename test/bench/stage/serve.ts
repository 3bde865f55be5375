/** The stand-ins for tor and what lies behind it. index.ts runs this as a process of its own. */
import { once } from 'node:events';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startFakeTor } from '../../support/fake-tor.ts';
import { proofFiles, startProofSites } from '../proof-sites.ts';
import { browsingEvents, isStrictExit } from './browsing.ts';
import { madeUpNetwork } from './network.ts';
import { startReferenceInternet } from './reference-internet.ts';
import { referenceRelays } from './reference-network.ts';

const COUNTRIES = ['de', 'us', 'nl', 'fr', 'se', 'at', 'ch', 'fi', 'ca', 'pl', 'ro', 'lu'];
const BURST = 1000;

const [path, source] = process.argv.slice(2);

/** Tor holds the full descriptors, and every proof is sound. */
async function madeUp(size) {
  const { relays, files } = madeUpNetwork(size);
  const sites = await startProofSites();
  return {
    relays,
    sites,
    socksPort: sites.socks.port,
    flags: ['--ca-file', sites.caFile, '--onionoo', 'off'],
    reset: ({ delayMs, stalled }) =>
      (sites.respond = proofFiles(files, { delayMs, stalled: new Set(stalled) })),
    domains: [...files.keys()],
  };
}

/** Tor holds microdescriptors only, as a stock client does. */
async function reference(file) {
  const relays = referenceRelays(file);
  const domains = [...new Set(relays.flatMap(({ domain }) => domain ?? []))];
  return { relays, domains, ...(await startReferenceInternet(dirname(path), relays)) };
}

const network = await (Number(source) ? madeUp(Number(source)) : reference(source));
const { relays, sites, domains } = network;
const guard = relays.find(({ flags }) => flags.includes('Guard') && !flags.includes('Exit'));
let controller;
const tor = await startFakeTor(path, {
  relays,
  intercept: (_line, socket) => void (controller = socket),
  info: {
    'net/listeners/socks': `"127.0.0.1:${network.socksPort}"`,
    'network-liveness': 'up',
    'status/circuit-established': '1',
    'entry-guards': `$${guard.fingerprint}~${guard.nickname} up`,
    'traffic/read': '0',
    'status/version/recommended': '0.4.9.11',
  },
});
relays.forEach(({ address, country }, at) => {
  tor.info[`ip-to-country/${address}`] = country ?? COUNTRIES[at % COUNTRIES.length];
});
const ownConf = { ...tor.conf };
const statuses = tor.info['ns/all'];
const events = browsingEvents(relays, guard);
const timeIn = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 19);
tor.info['consensus/valid-after'] = timeIn(-1).replace('T', ' ');
tor.info['consensus/valid-until'] = timeIn(2).replace('T', ' ');
let isBrowsing = false;
setInterval(() => {
  tor.info['current-time/utc'] = timeIn(0);
  const read = isBrowsing ? Math.round(400_000 * Math.random() ** 3) : 1024;
  tor.info['traffic/read'] = String(Number(tor.info['traffic/read']) + read);
  tor.emit(`BW ${read} ${read >> 3}`);
}, 1000);

const megabytes = (key) => (tor.info[key].length / 1e6).toFixed(1);

const actions = {
  describe: () => ({
    flags: network.flags,
    summary: [
      `${relays.length} relays`,
      `${megabytes('desc/all-recent')} MB of descriptors`,
      `${megabytes('md/all')} MB of microdescriptors`,
      `${new Set(relays.flatMap(({ contact }) => contact ?? [])).size} distinct contacts`,
      `${domains.length} domains`,
    ].join(', '),
    domains,
    relays: relays.map(({ fingerprint, contact, policy, flags, proof }) => ({
      fingerprint,
      empty: contact === null,
      exit: policy.some((rule) => rule.startsWith('accept')),
      strictExit: isStrictExit({ contact, flags, proof }),
      domain: /url:https:..(\S+)/.exec(contact)?.[1],
      proof,
    })),
  }),

  reset(answering = {}) {
    network.reset(answering);
    isBrowsing = false;
    sites.streams.length = sites.requests.length = tor.commands.length = 0;
    tor.conf = { ...ownConf };
    tor.info['ns/all'] = statuses;
  },

  seen: () => ({
    requests: sites.streams.length,
    changes: tor.commands.filter((line) => line.startsWith('SETCONF')).length,
    conf: tor.conf,
    ...network.seen?.(),
  }),

  /** The last relay is not in it. */
  newConsensus() {
    const rest = statuses.subarray(0, statuses.lastIndexOf('\nr ') + 1);
    tor.info['ns/all'] = Buffer.concat([rest, Buffer.from('.\r\n')]);
    tor.emit('NEWCONSENSUS');
  },

  /** With no rate, as fast as the controller reads them. Resolves to the last circuit built. */
  async browse({ count, perSecond = Infinity }) {
    isBrowsing = true;
    const began = performance.now();
    let built;
    for (let sent = 0; sent < count; sent++) {
      const early = began + (1000 * sent) / perSecond - performance.now();
      if (early > 0) await sleep(early);
      if (sent % BURST === 0 && controller.writableNeedDrain) await once(controller, 'drain');
      const event = events.next().value;
      built = /^CIRC (\d+) BUILT/.exec(event)?.[1] ?? built;
      tor.emit(event);
    }
    return built;
  },
};

process.on('message', async ({ name, input }) => {
  process.send({ value: await actions[name](input) });
});
process.on('disconnect', () => {
  sites.stop();
  process.exit();
});
process.send({});
