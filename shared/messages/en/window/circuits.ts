import { count } from './count.ts';

export const circuits = {
  lead: 'The routes that your browsing takes through Tor, as it happens.',
  exitsOnly:
    'Your level screens the exit. Tor picks the other relays on each route as it normally does.',
  newIdentity: 'New circuits',
  newIdentityDone: 'New connections will take new circuits.',
  newIdentityLimit:
    'Your cookies, tabs and open connections stay, so sites can still know you. To clear them, use New Identity in Tor Browser.',
  hide: 'Hide sites and guard',
  hiddenSite: (position: number) => `Hidden site ${position}`,
  unnamedSite: 'No site named',
  onionSite: 'Onion site',
  empty: {
    title: 'No sites open',
    text: 'Open a site in Tor Browser, and its route appears here. None of this is saved.',
  },
  notConnected: {
    title: 'Not connected',
    text: 'Routes appear here once Winnow is connected to Tor.',
  },
  you: 'You',
  site: 'Site',
  roles: {
    guard: 'Guard',
    bridge: 'Bridge',
    middle: 'Middle',
    exit: 'Exit',
    rendezvous: 'Meeting point',
    introduction: 'Introduction point',
    directory: 'Directory',
  },
  bridgeDetail: 'Not publicly listed',
  unlisted: 'No details yet',
  excluded: 'Excluded',
  siteHops: 'The site’s own relays, unknown to you',
  path: (position: number) => `Path ${position}`,
  conflux: (paths: number) => `${count(paths, 'path')} to one exit, for speed`,
  building: 'Being built',
  onExcludedExit: 'Still open on an excluded exit',
  connections: (amount: number) => count(amount, 'open connection'),
  idle: 'No open connections',
  close: 'Close circuit',
  closed: 'Circuit closed.',
  folded: {
    housekeeping: (amount: number) =>
      `Tor’s housekeeping and spare routes (${count(amount, 'circuit')})`,
    winnow: (amount: number) => `Winnow’s own checks (${count(amount, 'circuit')})`,
  },
  purpose: (word: string) => `Tor calls this ${word}`,
  traffic: {
    received: 'Received',
    sent: 'Sent',
    span: 'Last two minutes',
    peak: (rate: string) => `Peak ${rate}`,
    graph: (peak: string) => `Traffic through Tor in the last two minutes, at most ${peak}`,
  },
};
