export const firstRun = {
  title: 'Welcome to Winnow',
  motto: 'Keep the grain.\nLet the chaff go.',
  steps: {
    what: {
      title: 'What Winnow does',
      text: 'Tor sends your browsing through computers called relays. The last, the exit, sees which site is visited. Anyone can run one, and attackers have run hundreds. Winnow tells Tor to avoid those that nobody answers for.',
    },
    tradeOff: {
      title: 'The trade-off',
      text: 'Choosing relays differently from other Tor users can make you stand out, and the Tor Project discourages it. Someone who answers for a relay is accountable, not proven honest. You see the cost of each choice first, and can always undo it.',
    },
    download: {
      title: 'A large download first',
      text: 'Tor will fetch the details of every relay: many megabytes now, then smaller updates. The first relay on your route, your guard, can see that download. Winnow also checks, through Tor, that relay owners’ websites vouch for their relays.',
    },
  },
  start: 'Get started',
  startDetail: 'This starts the download. Tor picks relays as before until you apply a level.',
};
