import { createHash, type Hash } from 'node:crypto';
import { parseFingerprint, type Fingerprint } from '../../shared/fingerprint.ts';
import { detached, readingOnce } from './latin1.ts';
import { parsePorts } from './node-set.ts';
import { versionIn, type Descriptor } from './relay.ts';

const HTTPS = 443;
const MOST_FAMILIES = 8;
const START = 'onion-key';

/** What Winnow needs from a microdescriptor (dir-spec 3.3). It holds no ContactInfo. */
export type Microdescriptor = Pick<Descriptor, 'allowsExit' | 'allowsHttps' | 'family'>;

/** A policy summary is `accept` or `reject`, then port ranges with commas between. */
function allowsHttps(summary: string): boolean {
  const [verb, ports = ''] = summary.split(' ');
  const listed = ports.split(',').some((range) => {
    const { low, high } = parsePorts(range);
    return low <= HTTPS && HTTPS <= high;
  });
  return listed === (verb === 'accept');
}

function familyOf(line: string): Microdescriptor['family'] {
  const ids = line
    .split(' ')
    .flatMap((id) => /^ed25519:([A-Za-z0-9+/]{43})$/.exec(id)?.[1] ?? [])
    .slice(0, MOST_FAMILIES);
  return ids.length > 0 ? { masterKey: '', certificates: [], ids } : null;
}

/**
 * Reads microdescriptors piece by piece. One does not name its relay: the consensus names it, by
 * the SHA-256 of its text, which is the key here in unpadded base64.
 */
export class MicrodescriptorReader {
  private readonly found = new Map<string, Microdescriptor>();
  private draft: { hash: Hash; facts: Microdescriptor } | null = null;
  private readonly allowsHttps = readingOnce(allowsHttps);
  private readonly familyOf = readingOnce(familyOf);

  /** `lines` holds whole lines, one character for each byte. */
  push(lines: string): void {
    for (const text of lines.replaceAll('\r\n', '\n').split(/^(?=onion-key)/m)) {
      if (text.startsWith(START)) {
        this.keep();
        const facts = { allowsExit: false, allowsHttps: false, family: null };
        this.draft = { hash: createHash('sha256'), facts };
      }
      if (!this.draft) continue;
      const { hash, facts } = this.draft;
      hash.update(text, 'latin1');
      for (const [, keyword, value = ''] of text.matchAll(/^(p|p6|family-ids) (.*)/gm)) {
        if (keyword === 'family-ids') facts.family = this.familyOf(value);
        else facts.allowsExit ||= value !== 'reject 1-65535';
        if (keyword === 'p') facts.allowsHttps = this.allowsHttps(value);
      }
    }
  }

  finish(): Map<string, Microdescriptor> {
    this.keep();
    return this.found;
  }

  private keep(): void {
    if (this.draft)
      this.found.set(this.draft.hash.digest('base64').replace(/=+$/, ''), this.draft.facts);
    this.draft = null;
  }
}

/** What the consensus says of a relay that `ns/all` leaves out. */
export interface Listing {
  /** Of its microdescriptor. */
  digest: string | null;
  version: string | null;
}

/** Reads the `r`, `m` and `v` lines of a consensus (dir-spec 3.4.1 and 3.9.2), piece by piece. */
export class ListingReader {
  readonly listings = new Map<Fingerprint, Listing>();
  private current: Listing | null = null;
  private readonly versionOf = readingOnce(versionIn);

  /** `lines` holds whole lines. */
  push(lines: string): void {
    for (const [, keyword, value = ''] of lines.matchAll(/^([rmv]) (.*)/gm)) {
      if (keyword === 'r') {
        const identity = Buffer.from(value.split(' ', 2)[1] ?? '', 'base64');
        const fingerprint = parseFingerprint(identity.toString('hex'));
        this.current = { digest: null, version: null };
        if (fingerprint) this.listings.set(fingerprint, this.current);
      } else if (!this.current) continue;
      else if (keyword === 'm') this.current.digest = detached(value);
      else this.current.version = this.versionOf(value);
    }
  }
}
