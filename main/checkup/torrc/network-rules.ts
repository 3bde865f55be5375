import type { Finding } from '../../../shared/checkup.ts';
import { namesCountries, ownSettingsFrom, type OwnSettings } from '../../cleaning/own-settings.ts';
import { makePlan } from '../../cleaning/plan.ts';
import { NO_LISTS } from '../../cleaning/user-lists.ts';
import type { SurveyedRelay } from '../../operators/surveyed-relay.ts';
import type { Weights } from '../../tor/consensus.ts';
import { finding, NOWHERE } from '../finding.ts';
import { entriesOf, NODE_OPTIONS, type NodeOption } from './node-list.ts';
import type { Settings } from './settings.ts';

/** The relays of a running tor, with their countries if the settings name any. */
export interface Network {
  relays: readonly SurveyedRelay[];
  weights: Weights;
}

function listsOf(settings: Settings): OwnSettings {
  const lists = NODE_OPTIONS.map((option) => [option, entriesOf(settings, option).join()] as const);
  const UseBridges = settings.first('UseBridges')?.value;
  return ownSettingsFrom({ ...Object.fromEntries(lists), UseBridges });
}

export const hasNodeLists = (settings: Settings): boolean => !!settings.first(...NODE_OPTIONS);
export const needsCountries = (settings: Settings): boolean => namesCountries(listsOf(settings));

/** A check-up downloads nothing. The Exit flag says enough: it requires port 443 (dir-spec). */
function withKnownPolicy(relay: SurveyedRelay): SurveyedRelay {
  if (relay.descriptor || !relay.flags.includes('Exit')) return relay;
  const policy = { allowsExit: true, allowsHttps: true };
  return { ...relay, descriptor: { contact: '', version: null, family: null, ...policy } };
}

/** Holds the user's own lists to the floor that Winnow's plans must meet. */
export function* networkFindings(settings: Settings, network: Network): Generator<Finding> {
  if (!hasNodeLists(settings)) return;
  const placeOf = (...options: NodeOption[]) => settings.first(...options) ?? NOWHERE;
  if (needsCountries(settings) && network.relays.every(({ country }) => country === null)) {
    yield finding('error', placeOf(...NODE_OPTIONS), 'no-geoip');
    return;
  }

  const relays = network.relays.map(withKnownPolicy);
  const own = listsOf(settings);
  const { cost, refusal } = makePlan({
    relays,
    weights: network.weights,
    policy: { conditions: [], scope: 'exits', strictNodes: null },
    proofs: new Map(),
    lists: NO_LISTS,
    spared: new Map(),
    // With bridges, the floor asks only about exits.
    own: { ...own, useBridges: true },
  });
  if (refusal && settings.first('ExitNodes', 'ExcludeExitNodes', 'ExcludeNodes')) {
    const place = placeOf('ExitNodes', 'ExcludeExitNodes', 'ExcludeNodes');
    yield finding('error', place, 'too-few-exits', cost.exitsKept, cost.exits, cost.exitShare);
  }

  const canEnter = (relay: SurveyedRelay) =>
    (own.entryNodes.isEmpty ? relay.flags.includes('Guard') : own.entryNodes.has(relay)) &&
    !own.excludeNodes.has(relay);
  if (!own.useBridges && !relays.some(canEnter)) {
    yield finding('error', placeOf('EntryNodes', 'ExcludeNodes'), 'no-guard');
  }
}
