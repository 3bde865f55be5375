import {
  config,
  enums,
  PublicKeyPacket,
  PublicSubkeyPacket,
  SignaturePacket,
  UserIDPacket,
} from 'openpgp';
import { readKeyPacket, readSignaturePacket } from './ed448.ts';

// GnuPG makes version 5 keys for Ed448. Embedded signatures are read with the global settings.
config.enableParsingV5Entities = true;

const MOST_PACKETS = 5000;
/** Enough for RSA with 16,384 bits. */
const LONGEST_KEY = 2100;
const LONGEST_RSA_EXPONENT = 8;
const TAG = { signature: 2, secretKey: 5, publicKey: 6, userID: 13, publicSubkey: 14 };
/** Marker, trust, photo and padding packets. */
const SKIPPED = [10, 12, 17, 21];

export type Packet = PublicKeyPacket | PublicSubkeyPacket | UserIDPacket | SignaturePacket;
export type PgpFault = 'malformed' | 'too-many' | 'secret-key' | 'no-key';

export class UnreadablePgp extends Error {
  constructor(readonly fault: PgpFault) {
    super(fault);
  }
}

/**
 * Only the packets of public keys and signatures are read, so nothing is ever decompressed. One
 * that OpenPGP.js cannot read is left out.
 */
export async function readPackets(bytes: Buffer): Promise<Packet[]> {
  const packets: Packet[] = [];
  for (const { tag, body } of split(bytes)) {
    if (SKIPPED.includes(tag)) continue;
    const read = readerFor(tag);
    const packet = await read(body).catch(() => null);
    if (packet) packets.push(packet);
  }
  return packets;
}

function readerFor(tag: number): (body: Buffer) => Promise<Packet | null> {
  switch (tag) {
    case TAG.publicKey:
      return (body) => readKey(new PublicKeyPacket(), body);
    case TAG.publicSubkey:
      return (body) => readKey(new PublicSubkeyPacket(), body);
    case TAG.userID:
      return (body) => readInto(new UserIDPacket(), (packet) => packet.read(body));
    case TAG.signature:
      return (body) =>
        readInto(new SignaturePacket(), (packet) => readSignaturePacket(packet, body));
    default:
      throw new UnreadablePgp(tag === TAG.secretKey ? 'secret-key' : 'malformed');
  }
}

async function readInto<P>(packet: P, read: (packet: P) => unknown): Promise<P> {
  await read(packet);
  return packet;
}

/** Leaves out keys that could make each verification take seconds. */
async function readKey<P extends PublicKeyPacket | PublicSubkeyPacket>(packet: P, body: Buffer) {
  if (body.length > LONGEST_KEY) return null;
  await readKeyPacket(packet, body);
  const { e } = packet.publicParams as { e?: Uint8Array };
  return packet.algorithm === enums.publicKey.dsa || (e?.length ?? 0) > LONGEST_RSA_EXPONENT
    ? null
    : packet;
}

/** RFC 9580, section 4.2. */
function split(bytes: Buffer): { tag: number; body: Buffer }[] {
  const packets = [];
  for (let at = 0; at < bytes.length;) {
    if (packets.length === MOST_PACKETS) throw new UnreadablePgp('too-many');
    const header = readHeader(Buffer.concat([bytes.subarray(at, at + 6)], 6));
    const start = at + header.size;
    at = start + header.length;
    if (at > bytes.length) throw new UnreadablePgp('malformed');
    packets.push({ tag: header.tag, body: bytes.subarray(start, at) });
  }
  return packets;
}

function readHeader(header: Buffer): { tag: number; size: number; length: number } {
  const [first = 0, second = 0] = header;
  if (first >= 0xc0) {
    const tag = first & 0x3f;
    if (second < 192) return { tag, size: 2, length: second };
    if (second < 224) return { tag, size: 3, length: header.readUInt16BE(1) - 0xc000 + 192 };
    if (second === 255) return { tag, size: 6, length: header.readUInt32BE(2) };
  } else if (first >= 0x80 && (first & 3) < 3) {
    const width = 1 << (first & 3);
    return {
      tag: (first >> 2) & 0x0f,
      size: 1 + width,
      length: header.readUIntBE(1, width),
    };
  }
  // Partial and open-ended lengths belong to data packets.
  throw new UnreadablePgp('malformed');
}
