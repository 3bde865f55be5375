import { join } from 'node:path';
import { z } from 'zod';
import { t } from '../../shared/messages/index.ts';
import { addressInHost, type OnionAddress } from '../../shared/onions.ts';
import { Failure, type Problem } from '../../shared/problem.ts';
import { StoredFile } from '../store/stored-file.ts';

export const MAX_SAVED_SITES = 100;

const savedSite = z.object({
  /** An onion host has no subdomain here. */
  host: z.string(),
  /** Where its files are fetched from. */
  origin: z.string(),
  name: z.string(),
  rechecks: z.boolean(),
  /** The keys that the user vouched for. They speak for this site only. */
  keys: z.array(
    z.object({ fingerprint: z.string(), name: z.string().nullable(), packets: z.base64() }),
  ),
  /** The newest list that one of those keys signed. Mirrors are URLs. */
  list: z.object({ signedAt: z.number(), mirrors: z.array(z.string()) }).nullable(),
});
export type SavedSite = z.infer<typeof savedSite>;

export function savedSitesFile(
  dataDir: string,
  warn?: (problem: Problem) => void,
): StoredFile<SavedSite[]> {
  const format = { version: 1, schema: z.array(savedSite), empty: () => [], precious: true };
  return new StoredFile(join(dataDir, 'sites.json'), format, warn);
}

export function addressesOf(sites: readonly SavedSite[]): OnionAddress[] {
  return sites.flatMap(({ host }) => addressInHost(host) ?? []);
}

export async function savedOnions(
  dataDir: string,
  warn?: (problem: Problem) => void,
): Promise<OnionAddress[]> {
  return addressesOf(await savedSitesFile(dataDir, warn).read());
}

/** Adds a site, or changes it if it is saved already. */
export function withSite(
  sites: readonly SavedSite[],
  { host, origin }: Pick<SavedSite, 'host' | 'origin'>,
  change: Partial<SavedSite>,
): SavedSite[] {
  if (sites.some((site) => site.host === host)) return withChange(sites, host, change);
  if (sites.length >= MAX_SAVED_SITES) throw new Failure(t.onions.reach.full(MAX_SAVED_SITES));
  return [...sites, { host, origin, name: '', rechecks: false, keys: [], list: null, ...change }];
}

export function withChange(
  sites: readonly SavedSite[],
  host: string,
  change: Partial<SavedSite>,
): SavedSite[] {
  return sites.map((site) => (site.host === host ? { ...site, ...change } : site));
}
