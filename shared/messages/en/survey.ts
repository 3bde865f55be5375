import type { Problem } from '../../problem.ts';

const ONIONOO = "Onionoo, the Tor Project's list of relay owners";
const unusable = (code: string, cause: string): Problem => ({
  code: `onionoo-${code}`,
  cause,
  next: 'Try again later.',
});
const unused = (why: Problem) =>
  why.code === 'onionoo-off' ? why.cause : `Winnow could not use ${ONIONOO}. ${why.cause}`;
const DURING_DOWNLOAD = 'Leave Tor Browser’s connection settings alone until the download ends.';
const AFTER_DOWNLOAD =
  'Afterwards bridges may not work for some hours, and for two days a site that runs a relay could tell your Tor from others.';
const SUSPECT = 'That may be a fault, or an attack.';
const GOING_ON = 'Winnow goes on with the earlier details, and asks again in about an hour.';
const points = (share: number) => `${Math.round(share * 100)}%`;

export const survey = {
  badOnionoo: (text: string): Problem => ({
    code: 'usage',
    cause: `"${text}" is not an Onionoo address that Winnow can use.`,
    next: 'Give its base address without /details, such as https://onionoo.torproject.org, or "off". Plain http works only for an onion address.',
  }),

  // Why there is no usable answer. All but the first follow the first sentence of `unused`.
  turnedOff: unusable('off', `${ONIONOO}, is turned off with --onionoo.`),
  status: (status: number) => unusable('status', `It answered with the error ${status}.`),
  malformed: unusable('malformed', 'Its answer was not a list of relays.'),
  newerProtocol: (version: number) =>
    unusable(
      'newer',
      `Its answer is in version ${version} of its format, which needs a newer Winnow.`,
    ),
  otherNetwork: (known: number, total: number) =>
    unusable(
      'other-network',
      `Its answer describes only ${known} of the ${total} relays that Tor has.`,
    ),
  stale: (publishedAt: number) =>
    unusable(
      'stale',
      `Its answer is dated ${new Date(publishedAt).toISOString().slice(0, 10)}: either it is out of date, or this computer's clock is wrong.`,
    ),
  blanked: unusable('blanked', 'In its answer, hardly any relay has contact details.'),

  offerDownload: (why: Problem): Problem => ({
    code: 'download-offered',
    cause: unused(why),
    next: `Try again, or let Tor download the details itself. That takes minutes and about 50 MB, which your guard can notice; no other relay learns your address. ${AFTER_DOWNLOAD}`,
  }),
  downloading: `Tor will now download the details itself. That is many megabytes, which your guard can see, and may take two minutes to start. ${DURING_DOWNLOAD} ${AFTER_DOWNLOAD}`,
  duringDownload: DURING_DOWNLOAD,
  behindBridges: (why: Problem): Problem => ({
    code: 'needs-onionoo',
    cause: unused(why),
    next: 'Try again later. While you use a bridge, there is no other source that Tor can use safely.',
  }),
  bridgesTurnedOn: {
    code: 'needs-onionoo',
    cause: 'Bridges have been turned on, so Winnow has stopped Tor’s download of relay details.',
    next: 'Try again later. While you use a bridge, the details can come only from Onionoo.',
  } satisfies Problem,
  heldBack: (share: number): Problem => ({
    code: 'contacts-held-back',
    cause: `${ONIONOO}, has changed or dropped the contact details of ${points(share)} of the network. ${SUSPECT}`,
    next: `${GOING_ON} Waiting is the careful choice, though new relays go unchecked meanwhile.`,
  }),
  blankedSince: {
    code: 'contacts-blanked',
    cause: `${ONIONOO}, now gives hardly any contact details. ${SUSPECT}`,
    next: GOING_ON,
  } satisfies Problem,
  notTaken: (why: Problem): Problem => ({
    code: why.code,
    cause: unused(why),
    next: 'Winnow goes on with the earlier details.',
  }),

  strayFetchOption: (
    torrc: string,
    howTo = 'Unless you set it yourself, remove it now, before you press Connect if you have not yet.',
  ): Problem => ({
    code: 'address-exposed',
    cause:
      'A setting shows your internet address to more relays than it should, unless you use a bridge.',
    next: `With "FetchUselessDescriptors 1", Tor connects straight to relays that are not your guard. Each learns that you use Tor, though not which sites you visit. An earlier version of Winnow may have left it in ${torrc}. ${howTo}`,
  }),
  blockedBridges: (folder: string | null): Problem => ({
    code: 'bridges-blocked',
    cause: 'Relay details that Tor downloaded earlier stop it from using your bridges.',
    next: `Close Tor Browser, and delete the files "cached-descriptors" and "cached-descriptors.new" in ${folder ?? 'Tor’s data folder'}. Otherwise it should pass within hours.`,
  }),
  cannotRemove: (torrc: string): Problem => ({
    code: 'file-unwritable',
    cause: `The setting is off for now, but Winnow could not change ${torrc}.`,
    next: 'Close Tor Browser, and delete the line "FetchUselessDescriptors 1" from that file.',
  }),
  wasExposed: {
    code: 'address-was-exposed',
    cause:
      'An interrupted download of Winnow\'s had left "FetchUselessDescriptors 1" on in Tor. Relays other than your guard may have seen your address, though not which sites you visit.',
    next: 'Winnow has turned it off.',
  } satisfies Problem,
};
