import { createHash } from 'node:crypto';
import { parseFingerprint, type Fingerprint } from '../../shared/fingerprint.ts';
import { PolicySummary } from './exit-policy.ts';
import { fromLatin1, readingOnce } from './latin1.ts';
import { versionIn, type Descriptor } from './relay.ts';

/** Tor's own limit for a descriptor is 20,000 bytes. */
const FIELD_LIMIT = 20_000;
const MAX_FAMILY_CERTIFICATES = 32;
const BEGIN = '-----BEGIN ';
const END = '-----END ';

class Draft {
  fingerprint: Fingerprint | null = null;
  signingKey = '';
  contact = '';
  version: string | null = null;
  masterKey = '';
  readonly certificates: string[] = [];
  readonly policy = new PolicySummary();
}

/** Tor's white space, which is narrower than JavaScript's. */
const isSpace = (code: number) => code === 0x20 || code === 0x09 || code === 0x0d;

/**
 * Reads server descriptors (dir-spec 2.1.1) piece by piece, keeping only what Winnow needs.
 *
 * Relays write these, so it splits them into items exactly as tor does: `opt`, odd spacing and
 * text inside an object must not let one hide its exit policy or speak for another relay.
 */
export class DescriptorReader {
  private readonly descriptors = new Map<Fingerprint, Descriptor>();
  private draft: Draft | null = null;
  /** The item that an object would belong to; `null` once it has had one. */
  private keyword: string | null = null;
  private object: { keyword: string; body: string } | null = null;
  private readonly contactOf = readingOnce((bytes) => fromLatin1(bytes).trim());
  private readonly versionOf = readingOnce(versionIn);

  /** `lines` holds whole lines, one character for each byte. */
  push(lines: string): void {
    for (let at = 0; at < lines.length;) {
      at = this.object ? this.readObject(this.object, lines, at) : this.readItem(lines, at);
    }
  }

  finish(): Map<Fingerprint, Descriptor> {
    this.keep();
    return this.descriptors;
  }

  private readItem(lines: string, at: number): number {
    const end = endOfLine(lines, at);
    const start = skip(lines, at, end, true);
    if (start === end || lines[start] === '#') return end + 1;
    if (this.keyword !== null && lines.startsWith(BEGIN, start)) {
      this.object = { keyword: this.keyword, body: '' };
      this.keyword = null;
      return end + 1;
    }
    let gap = skip(lines, start, end, false);
    this.keyword = lines.slice(start, gap);
    if (this.keyword === 'opt') {
      const next = skip(lines, gap, end, true);
      gap = skip(lines, next, end, false);
      this.keyword = lines.slice(next, gap);
    }
    this.take(this.keyword, lines, gap, end);
    return end + 1;
  }

  private take(keyword: string, lines: string, from: number, end: number): void {
    if (keyword === 'router') {
      this.keep();
      this.draft = new Draft();
    }
    const draft = this.draft;
    if (!draft) return;
    switch (keyword) {
      case 'accept':
      case 'reject':
        if (!draft.policy.settled)
          draft.policy.add(keyword === 'accept', valueOf(lines, from, end));
        break;
      case 'ipv6-policy':
        draft.policy.addIpv6(valueOf(lines, from, end));
        break;
      case 'fingerprint':
        draft.fingerprint ??= parseFingerprint(valueOf(lines, from, end));
        break;
      case 'contact':
        draft.contact = this.contactOf(valueOf(lines, from, end));
        break;
      case 'platform':
        draft.version = this.versionOf(valueOf(lines, from, end));
        break;
      case 'master-key-ed25519':
        draft.masterKey = valueOf(lines, from, end).trim();
        break;
    }
  }

  private readObject(object: { keyword: string; body: string }, lines: string, at: number): number {
    const end = lines.indexOf(END, at);
    const draft = this.draft;
    const wanted =
      object.keyword === 'family-cert' || (object.keyword === 'signing-key' && !draft?.fingerprint);
    if (wanted && object.body.length < FIELD_LIMIT)
      object.body += lines.slice(at, end < 0 ? undefined : end);
    if (end < 0) return lines.length;
    this.object = null;
    if (wanted && draft) {
      const body = fromLatin1(object.body.replace(/\s/g, ''));
      if (object.keyword === 'signing-key') draft.signingKey = body;
      else if (draft.certificates.length < MAX_FAMILY_CERTIFICATES) draft.certificates.push(body);
    }
    return endOfLine(lines, end) + 1;
  }

  /** Tor has checked a `fingerprint` line against the key, but the line is optional. */
  private keep(): void {
    const draft = this.draft;
    this.draft = null;
    const fingerprint =
      draft?.fingerprint ?? (draft?.signingKey ? fingerprintOf(draft.signingKey) : null);
    if (!draft || !fingerprint) return;
    const { contact, version, policy, certificates } = draft;
    this.descriptors.set(fingerprint, {
      contact,
      version,
      allowsExit: policy.allowsExit,
      allowsHttps: policy.allowsHttps,
      family:
        certificates.length > 0 ? { masterKey: fromLatin1(draft.masterKey), certificates } : null,
    });
  }
}

function endOfLine(lines: string, from: number): number {
  const end = lines.indexOf('\n', from);
  return end < 0 ? lines.length : end;
}

/** Moves past white space, or past a word. */
function skip(lines: string, from: number, end: number, spaces: boolean): number {
  let at = from;
  while (at < end && isSpace(lines.charCodeAt(at)) === spaces) at++;
  return at;
}

/** An item's arguments, without the spaces before them or the line's CR. */
function valueOf(lines: string, from: number, end: number): string {
  const limit = Math.min(end, from + FIELD_LIMIT);
  return lines.slice(skip(lines, from, limit, true), lines[limit - 1] === '\r' ? limit - 1 : limit);
}

function fingerprintOf(signingKey: string): Fingerprint | null {
  return parseFingerprint(createHash('sha1').update(signingKey, 'base64').digest('hex'));
}
