import { parsePorts } from './node-set.ts';

const HTTPS = 443;
/** A rule for every address. Most name one other port, which settles nothing and is passed over. */
const EVERYWHERE = /^(?:\*4?|[\d.]+\/(?:0|0\.0\.0\.0)):(\S*(?:[*-]|443)\S*)/;

/**
 * Sums up a descriptor's `accept` and `reject` lines, of which the first match wins. In doubt it
 * says that the relay can exit, and that it cannot carry HTTPS.
 */
export class PolicySummary {
  private exits: boolean | null = null;
  private https: boolean | null = null;
  private exitsByIpv6 = false;

  get settled(): boolean {
    return this.exits !== null && this.https !== null;
  }

  add(accept: boolean, pattern: string): void {
    if (accept) this.exits ??= true;
    const ports = EVERYWHERE.exec(pattern)?.[1];
    if (!ports) return;
    const { low, high } = parsePorts(ports);
    if (low <= HTTPS && HTTPS <= high) this.https ??= accept;
    if (low <= 1 && high >= 65_535) this.exits ??= accept;
  }

  /** The `ipv6-policy` line, such as `accept 80,443`. */
  addIpv6(summary: string): void {
    this.exitsByIpv6 = summary !== 'reject 1-65535';
  }

  // What no rule matches is accepted (dir-spec 2.1.1).
  get allowsExit(): boolean {
    return (this.exits ?? true) || this.exitsByIpv6;
  }

  get allowsHttps(): boolean {
    return this.https ?? true;
  }
}
