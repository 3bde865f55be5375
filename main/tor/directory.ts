import { isIP } from 'node:net';
import type { Fingerprint } from '../../shared/fingerprint.ts';
import { readParameters, StatusReader, type NetworkParameters } from './consensus.ts';
import { nullIfUnavailable, type TorControl } from './control.ts';
import { DescriptorReader } from './descriptors.ts';
import {
  ListingReader,
  MicrodescriptorReader,
  type Listing,
  type Microdescriptor,
} from './microdescriptors.ts';
import type { Descriptor, RelayStatus } from './relay.ts';
import type { DataSink } from './reply-reader.ts';

const ADDRESSES_PER_COMMAND = 500;

/** Every relay in tor's consensus; none before tor has one. */
export async function readStatuses(tor: TorControl): Promise<RelayStatus[]> {
  const reader = new StatusReader();
  await tor.streamInfo('ns/all', (lines) => reader.push(lines)).catch(nullIfUnavailable);
  return reader.relays;
}

/** The full descriptors that tor holds: none on a stock client, until it is told to fetch them. */
export async function readDescriptors(tor: TorControl): Promise<Map<Fingerprint, Descriptor>> {
  const reader = new DescriptorReader();
  await tor.streamInfo('desc/all-recent', (lines) => reader.push(lines)).catch(nullIfUnavailable);
  return reader.finish();
}

/** Whichever flavour of consensus tor has. */
async function streamConsensus(tor: TorControl, sink: DataSink): Promise<void> {
  for (const flavour of ['consensus-microdesc', 'consensus']) {
    const key = `dir/status-vote/current/${flavour}`;
    if ((await tor.streamInfo(key, sink).catch(nullIfUnavailable)) !== null) return;
  }
}

export async function readNetworkParameters(tor: TorControl): Promise<NetworkParameters> {
  const parameters: NetworkParameters = { weights: {}, relayVersions: [] };
  await streamConsensus(tor, (lines) => readParameters(lines, parameters));
  return parameters;
}

export async function readListings(tor: TorControl): Promise<Map<Fingerprint, Listing>> {
  const reader = new ListingReader();
  await streamConsensus(tor, (lines) => reader.push(lines));
  return reader.listings;
}

/** Those that tor holds, by digest. */
export async function readMicrodescriptors(
  tor: TorControl,
  key = 'md/all',
): Promise<Map<string, Microdescriptor>> {
  const reader = new MicrodescriptorReader();
  await tor.streamInfo(key, (lines) => reader.push(lines)).catch(nullIfUnavailable);
  return reader.finish();
}

export async function readMicrodescriptor(
  tor: TorControl,
  relay: Fingerprint,
): Promise<Microdescriptor | undefined> {
  return [...(await readMicrodescriptors(tor, `md/id/${relay}`)).values()][0];
}

/** From tor's own GeoIP file, with no network. Empty when tor has no such file. */
export async function readCountries(
  tor: TorControl,
  addresses: readonly string[],
): Promise<Map<string, string>> {
  const prefix = 'ip-to-country/';
  const keys = [...new Set(addresses)]
    .filter((address) => isIP(address))
    .map((address) => prefix + address);
  const countries = new Map<string, string>();
  for (let at = 0; at < keys.length; at += ADDRESSES_PER_COMMAND) {
    const answers = await tor
      .getInfos(keys.slice(at, at + ADDRESSES_PER_COMMAND))
      .catch(nullIfUnavailable);
    if (!answers) break;
    for (const [key, code] of answers) {
      if (/^[a-z0-9?]{2}$/i.test(code)) countries.set(key.slice(prefix.length), code.toLowerCase());
    }
  }
  return countries;
}
