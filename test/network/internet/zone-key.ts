import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import dnsPacket, { type Answer, type DnskeyAnswer, type DSAnswer } from 'dns-packet';

const ECDSA_P256_SHA256 = 13;
const DIGEST_SHA256 = 2;
const ZONE_KEY_AND_ENTRY_POINT = 257;
const HEADER_BYTES = 12;
/** Type, class, TTL and length, between a record's name and its data. */
const FIXED_BYTES = 10;
const DAY = 86_400;

export const TTL = 300;

/** Names are lower-case with no final dot, and the root is `.`. */
export function labelsOf(name: string): string[] {
  return name === '.' ? [] : name.split('.');
}

/** dns-packet never compresses names, so this is the canonical form of RFC 4034, section 6.2. */
function wire(record: Answer): { whole: Buffer; owner: Buffer; data: Buffer } {
  const whole = dnsPacket.encode({ answers: [record] }).subarray(HEADER_BYTES);
  const ownerBytes = whole.indexOf(0) + 1;
  return {
    whole,
    owner: whole.subarray(0, ownerBytes),
    data: whole.subarray(ownerBytes + FIXED_BYTES),
  };
}

/** RFC 4034, appendix B. */
function keyTagOf(data: Buffer): number {
  const sum = data.reduce((total, byte, index) => total + (index % 2 ? byte : byte << 8), 0);
  return (sum + (sum >> 16)) & 0xffff;
}

/** The one key that signs a zone. */
export class ZoneKey {
  readonly #pair = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  readonly dnskey: DnskeyAnswer;
  readonly ds: DSAnswer;

  constructor(readonly zone: string) {
    const point = this.#pair.publicKey.export({ type: 'spki', format: 'der' }).subarray(-64);
    this.dnskey = {
      type: 'DNSKEY',
      name: zone,
      ttl: TTL,
      data: { flags: ZONE_KEY_AND_ENTRY_POINT, algorithm: ECDSA_P256_SHA256, key: point },
    };
    const { owner, data } = wire(this.dnskey);
    this.ds = {
      type: 'DS',
      name: zone,
      ttl: TTL,
      data: {
        keyTag: keyTagOf(data),
        algorithm: ECDSA_P256_SHA256,
        digestType: DIGEST_SHA256,
        digest: createHash('sha256').update(owner).update(data).digest(),
      },
    };
  }

  /** The RRSIG over records of one name and type (RFC 4034, section 3.1.8.1). */
  sign(records: readonly [Answer, ...Answer[]]): Answer {
    const [{ name, type }] = records;
    const now = Math.floor(Date.now() / 1000);
    const rrsig = (signature: Buffer): Answer => ({
      type: 'RRSIG',
      name,
      ttl: TTL,
      data: {
        typeCovered: type,
        algorithm: ECDSA_P256_SHA256,
        labels: labelsOf(name).length,
        originalTTL: TTL,
        expiration: now + 7 * DAY,
        inception: now - DAY,
        keyTag: this.ds.data.keyTag,
        signersName: this.zone,
        signature,
      },
    });
    const sorted = records.map(wire).sort((a, b) => Buffer.compare(a.data, b.data));
    const signed = Buffer.concat([
      wire(rrsig(Buffer.alloc(0))).data,
      ...sorted.map((r) => r.whole),
    ]);
    return rrsig(sign('sha256', signed, { key: this.#pair.privateKey, dsaEncoding: 'ieee-p1363' }));
  }
}
