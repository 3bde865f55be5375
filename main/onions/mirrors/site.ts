import { isIP } from 'node:net';
import { t } from '../../../shared/messages/index.ts';
import { addressInHost, onionHost } from '../../../shared/onions.ts';
import { Failure, type Problem } from '../../../shared/problem.ts';
import { readOnionAddress, readUrl } from '../address.ts';

const HOST_NAME = /^(?:[a-z0-9_-]{1,63}\.)+[a-z][a-z0-9-]{1,62}$/;

/** An address that a user asks about, or that a list names. */
export interface Site {
  /** For an onion site, without subdomains: one key serves them all, and all ports. */
  host: string;
  url: URL;
}

export function readSite(text: string): Site | { problem: Problem } {
  const onion = readOnionAddress(text);
  const url = readUrl(text);
  if (!url) return 'problem' in onion ? onion : { problem: t.onions.address.notAnAddress };
  if (!/^https?:$/.test(url.protocol)) return { problem: t.onions.address.notWeb };
  url.hostname = url.hostname.replace(/\.$/, '');
  if ('address' in onion) {
    if (!url.hostname.endsWith('.onion')) url.hostname += '.onion';
    return { host: onionHost(onion.address), url };
  }
  const isOrdinary = HOST_NAME.test(url.hostname) || isIP(url.hostname.replace(/^\[|\]$/g, '')) > 0;
  if (onion.problem.code !== 'not-onion' || !isOrdinary) return onion;
  return { host: url.hostname, url };
}

export function parseSite(text: string): Site {
  const site = readSite(text);
  if ('problem' in site) throw new Failure(site.problem);
  return site;
}

export const isI2p = (site: Site) => site.host.endsWith('.i2p');

/** An exit could change files that came over plain HTTP. */
export function originOf({ host, url }: Site): string {
  return addressInHost(host) ? url.origin : `https://${url.host}`;
}

/** On the ordinary web, another port or folder of a host may well have another owner. */
export function isListed(site: Site, list: readonly Site[]): boolean {
  const folder = (url: URL) => url.pathname.replace(/\/?$/, '/');
  return list.some(
    ({ host, url }) =>
      host === site.host &&
      (addressInHost(host) !== null ||
        (url.port === site.url.port && folder(site.url).startsWith(folder(url)))),
  );
}
