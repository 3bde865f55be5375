import { BlockList, isIP } from 'node:net';
import { parseFingerprint, type Fingerprint } from '../../shared/fingerprint.ts';
import type { Relay } from './relay.ts';

type Matchable = Pick<
  Relay,
  'fingerprint' | 'nickname' | 'address' | 'orPort' | 'ipv6' | 'country'
>;
type AddressTest = (address: string, port: number) => boolean;

export function splitNodeList(value: string): string[] {
  return value
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/** Tor is stricter than `parseFingerprint`: no spaces, and no `~` without a nickname. */
export function fingerprintInList(entry: string): Fingerprint | null {
  return /\s|[~=]$/.test(entry) ? null : parseFingerprint(entry);
}

/** `*`, `80` or `1-1024`. */
export function parsePorts(text = '*'): { low: number; high: number } {
  const [low = '', high = low] = text.split('-');
  return text === '*' ? { low: 1, high: 65_535 } : { low: Number(low), high: Number(high) };
}

function prefixLength(mask: string): number {
  if (!mask.includes('.')) return Number(mask);
  const bits = mask.split('.').map((octet) => Number(octet).toString(2).padStart(8, '0'));
  return /^(1*)0*$/.exec(bits.join(''))?.[1]?.length ?? NaN;
}

const familyOf = (address: string) => (address.includes(':') ? 'ipv6' : 'ipv4');

/** `ADDRESS[/MASK][:PORTS]`, where the address may be `*`, `*4` or `*6`. */
export function parseAddressPattern(entry: string): AddressTest | null {
  const match = /^(?:\[([^\]]+)\]|([^:/]+))(?:\/([\d.]+))?(?::(\*|\d+(?:-\d+)?))?$/.exec(entry);
  if (!match) return null;
  const base = match[1] ?? match[2] ?? '';
  const { low, high } = parsePorts(match[4]);
  const onPorts =
    (test: (address: string) => boolean): AddressTest =>
    (address, port) =>
      port >= low && port <= high && test(address);

  if (/^\*[46]?$/.test(base))
    return onPorts((address) => familyOf(address).endsWith(base.slice(1)));
  const width = isIP(base) === 6 ? 128 : 32;
  const prefix = match[3] === undefined ? width : prefixLength(match[3]);
  if (!isIP(base) || !(prefix <= width)) return null;
  const range = new BlockList();
  range.addSubnet(base, prefix, familyOf(base));
  return onPorts(
    (address) => familyOf(address) === familyOf(base) && range.check(address, familyOf(base)),
  );
}

/** A value of ExcludeNodes and its kin: fingerprints, nicknames, `{cc}` and address patterns. */
export class NodeSet {
  readonly fingerprints = new Set<Fingerprint>();
  readonly nicknames = new Set<string>();
  readonly countries = new Set<string>();
  /** Entries that tor would not accept. */
  readonly malformed: string[] = [];
  readonly isEmpty: boolean;
  private readonly addresses: AddressTest[] = [];

  constructor(list: string | readonly string[]) {
    const entries = typeof list === 'string' ? splitNodeList(list) : list;
    this.isEmpty = entries.length === 0;
    for (const entry of entries) this.add(entry);
  }

  private add(entry: string): void {
    const fingerprint = fingerprintInList(entry);
    if (fingerprint) this.fingerprints.add(fingerprint);
    else if (/^[0-9a-z]{1,19}$/i.test(entry)) this.nicknames.add(entry.toLowerCase());
    // Tor reads no further than the brace, so `{us} {ru}` is `{us}`.
    else if (/^\{..\}/.test(entry)) this.countries.add(entry.slice(1, 3).toLowerCase());
    else {
      const test = parseAddressPattern(entry);
      if (test) this.addresses.push(test);
      else this.malformed.push(entry);
    }
  }

  has(relay: Matchable): boolean {
    if (this.isEmpty) return false;
    const { ipv6 } = relay;
    return (
      this.fingerprints.has(relay.fingerprint) ||
      this.nicknames.has(relay.nickname.toLowerCase()) ||
      (relay.country !== null && this.countries.has(relay.country)) ||
      this.addresses.some(
        (test) => test(relay.address, relay.orPort) || (ipv6 && test(ipv6.address, ipv6.port)),
      )
    );
  }
}
