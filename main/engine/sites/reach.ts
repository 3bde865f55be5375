import type { Fingerprint } from '../../../shared/fingerprint.ts';
import type { IntroductionPoint, Reach } from '../../../shared/onions.ts';
import { StatusReader } from '../../tor/consensus.ts';
import { nullIfUnavailable, type TorControl } from '../../tor/control.ts';
import { readCountries } from '../../tor/directory.ts';
import { NodeSet } from '../../tor/node-set.ts';
import type { RelayStatus } from '../../tor/relay.ts';
import type { Introduction } from './introduction-points.ts';

export interface Exclusions {
  everywhere: NodeSet;
  asExit: NodeSet;
  strict: boolean;
}

/** As tor has them now, whoever set them. */
export async function readExclusions(tor: TorControl): Promise<Exclusions> {
  const conf = await tor.getConf('ExcludeNodes', 'ExcludeExitNodes', 'StrictNodes');
  const value = (option: string) => conf.get(option)?.join() ?? '';
  return {
    everywhere: new NodeSet(value('ExcludeNodes')),
    asExit: new NodeSet(value('ExcludeExitNodes')),
    strict: value('StrictNodes') === '1',
  };
}

/** Names a site's introduction points, and says which of them tor must avoid. */
export async function withRelayDetails(
  tor: TorControl,
  introduction: Introduction,
  exclusions: Exclusions,
  operatorOf: (fingerprint: Fingerprint) => string | null = () => null,
): Promise<Reach> {
  if (introduction.state === 'failed') return introduction;
  const statuses = await Promise.all(introduction.relays.map((each) => readStatus(tor, each)));
  const countries = await readCountries(
    tor,
    statuses.flatMap((status) => status?.address ?? []),
  );
  const points = introduction.relays.map((fingerprint, index): IntroductionPoint => {
    const status = statuses[index];
    const isIn = (set: NodeSet) =>
      status
        ? set.has({ ...status, country: countries.get(status.address) ?? null })
        : set.fingerprints.has(fingerprint);
    const excluded = isIn(exclusions.everywhere);
    return {
      fingerprint,
      nickname: status?.nickname ?? null,
      operator: operatorOf(fingerprint),
      excluded,
      excludedAsExit: !excluded && isIn(exclusions.asExit),
    };
  });
  const blocked = exclusions.strict && points.every((point) => point.excluded);
  return { state: 'found', points, blocked };
}

async function readStatus(tor: TorControl, fingerprint: Fingerprint): Promise<RelayStatus | null> {
  const reader = new StatusReader();
  await tor
    .streamInfo(`ns/id/${fingerprint}`, (lines) => reader.push(lines))
    .catch(nullIfUnavailable);
  return reader.relays[0] ?? null;
}
