/** The stand-ins for tor and the operators' sites. index.ts runs this as a process of its own. */
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { startFakeTor } from '../../support/fake-tor.ts';
import { proofFiles, startProofSites } from '../proof-sites.ts';
import { browsingEvents } from './browsing.ts';
import { madeUpNetwork } from './network.ts';

const COUNTRIES = ['de', 'us', 'nl', 'fr', 'se', 'at', 'ch', 'fi', 'ca', 'pl', 'ro', 'lu'];
const BURST = 1000;

const [path, size] = process.argv.slice(2);
const { relays, files } = madeUpNetwork(Number(size));
const sites = await startProofSites();
let controller;
const tor = await startFakeTor(path, {
  relays,
  intercept: (_line, socket) => void (controller = socket),
  info: {
    'net/listeners/socks': `"127.0.0.1:${sites.socks.port}"`,
    'network-liveness': 'up',
    'status/circuit-established': '1',
  },
});
relays.forEach(({ address }, at) => {
  tor.info[`ip-to-country/${address}`] = COUNTRIES[at % COUNTRIES.length];
});
const ownConf = { ...tor.conf };
const events = browsingEvents(relays);
setInterval(() => tor.emit('BW 1024 512'), 1000);

const actions = {
  describe: () => ({
    caFile: sites.caFile,
    descriptorBytes: tor.info['desc/all-recent'].length,
    contacts: new Set(relays.flatMap(({ contact }) => contact ?? [])).size,
    domains: [...files.keys()],
    relays: relays.map(({ fingerprint, contact, policy }) => ({
      fingerprint,
      empty: contact === null,
      exit: policy.some((rule) => rule.startsWith('accept')),
      domain: /url:https:..(\S+)/.exec(contact)?.[1],
    })),
  }),

  reset({ delayMs = 0, stalled = [] } = {}) {
    sites.respond = proofFiles(files, { delayMs, stalled: new Set(stalled) });
    sites.streams.length = sites.requests.length = tor.commands.length = 0;
    tor.conf = { ...ownConf };
  },

  seen: () => ({
    requests: sites.streams.length,
    changes: tor.commands.filter((line) => line.startsWith('SETCONF')).length,
    conf: tor.conf,
  }),

  /** With no rate, as fast as the controller reads them. Resolves to the last circuit built. */
  async browse({ count, perSecond = Infinity }) {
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
