import {
  enums,
  PacketList,
  PublicKey,
  PublicKeyPacket,
  SignaturePacket,
  UserIDPacket,
  type Subkey,
} from 'openpgp';
import type { KeySummary } from '../../../shared/onions.ts';
import { findKeyBlocks } from './armour.ts';
import { readPackets, UnreadablePgp, type Packet } from './packets.ts';

/** Each costs a verification. Signatures by other people cost nothing, and are not counted. */
const MOST_SELF_SIGNATURES = 200;
const LONGEST_NAME = 100;
const TYPE = enums.signature;
const ON_THE_KEY = [TYPE.key, TYPE.keyRevocation];
const ON_A_SUBKEY = [TYPE.subkeyBinding, TYPE.subkeyRevocation];
const ON_A_NAME = [
  TYPE.certGeneric,
  TYPE.certPersona,
  TYPE.certCasual,
  TYPE.certPositive,
  TYPE.certRevocation,
];

/** The key itself, one of its names or one of its subkeys, with the signatures on it. */
interface Part {
  packet: Exclude<Packet, SignaturePacket>;
  signatures: Map<string, SignaturePacket>;
}
interface Draft {
  primary: PublicKeyPacket;
  own: Part;
  parts: Map<string, Part>;
}

const hex = (bytes: Uint8Array | null) => Buffer.from(bytes ?? []).toString('hex');
// A subkey packet is an instance of PublicKeyPacket too.
const isPrimary = (packet: Packet): packet is PublicKeyPacket =>
  packet.constructor === PublicKeyPacket;

export const fingerprintOf = (key: PublicKey | Subkey) => key.getFingerprint().toUpperCase();

export function summarise(key: PublicKey): KeySummary {
  return {
    fingerprint: fingerprintOf(key),
    name: key.getUserIDs()[0]?.slice(0, LONGEST_NAME) ?? null,
  };
}

/** Armoured blocks among any text, or a binary export. Throws `UnreadablePgp`. */
export async function readKeyFile(file: Buffer): Promise<Packet[]> {
  const blocks = findKeyBlocks(file);
  const isBinary = [0x94, 0x95, 0x98, 0x99, 0x9a, 0xc5, 0xc6].includes(file[0] ?? 0);
  if (blocks.length === 0 && !isBinary)
    throw new UnreadablePgp(file.includes('PGP PRIVATE KEY BLOCK') ? 'secret-key' : 'no-key');
  const packets = await readPackets(blocks.length > 0 ? Buffer.concat(blocks) : file);

  const ids = new Set(packets.filter(isPrimary).map((key) => key.getKeyID().toHex()));
  const costly = packets.filter(
    (packet) =>
      packet instanceof SignaturePacket &&
      (ids.has(packet.issuerKeyID.toHex()) || packet.signatureType === TYPE.keyRevocation),
  );
  if (costly.length > MOST_SELF_SIGNATURES) throw new UnreadablePgp('too-many');
  return packets;
}

/**
 * Joins all copies of each key, and keeps only what that key has signed. A copy can thus add a
 * subkey, a later expiry or a revocation, but take nothing away. OpenPGP.js's own `update` lets an
 * unverified binding replace a good one.
 */
export async function assembleKeys(packets: readonly Packet[]): Promise<PublicKey[]> {
  const drafts = new Map<string, Draft>();
  for (const primary of packets.filter(isPrimary)) {
    const own = { packet: primary, signatures: new Map<string, SignaturePacket>() };
    const id = primary.getFingerprint();
    if (!drafts.has(id)) drafts.set(id, { primary, own, parts: new Map() });
  }
  const byKeyId = new Map(
    [...drafts.values()].reverse().map((draft) => [draft.primary.getKeyID().toHex(), draft]),
  );

  let draft: Draft | undefined;
  let part: Part | undefined;
  for (const packet of packets) {
    if (isPrimary(packet)) {
      [draft, part] = [drafts.get(packet.getFingerprint()), undefined];
    } else if (!(packet instanceof SignaturePacket)) {
      const id = `${packet.constructor.name} ${hex(packet.write())}`;
      part = draft?.parts.get(id) ?? { packet, signatures: new Map() };
      draft?.parts.set(id, part);
    } else if (ON_THE_KEY.some((type) => type === packet.signatureType)) {
      // A revocation certificate comes in a block of its own.
      const issuer = byKeyId.get(packet.issuerKeyID.toHex());
      if (issuer) await addIfValid(packet, issuer.own, issuer.primary);
    } else if (draft && part) {
      await addIfValid(packet, part, draft.primary);
    }
  }
  return [...drafts.values()].map(toKey);
}

async function addIfValid(signature: SignaturePacket, part: Part, key: PublicKeyPacket) {
  const { packet } = part;
  const [types, signed] = isPrimary(packet)
    ? [ON_THE_KEY, { key }]
    : packet instanceof UserIDPacket
      ? [ON_A_NAME, { key, userID: packet }]
      : [ON_A_SUBKEY, { key, bind: packet }];
  const type = types.find((each) => each === signature.signatureType);
  const id = hex(signature.signatureData);
  if (type === undefined || part.signatures.has(id)) return;
  if (await holds(signature, key, type, signed)) part.signatures.set(id, signature);
}

/** Whether the mathematics hold, at any date. */
export function holds(
  signature: SignaturePacket,
  key: PublicKey['keyPacket'] | Subkey['keyPacket'],
  type: enums.signature,
  signed: object,
): Promise<boolean> {
  // `null` turns off OpenPGP.js's checks of dates; its declarations do not say so.
  return signature.verify(key, type, signed, null as unknown as Date).then(
    () => true,
    () => false,
  );
}

function toKey({ own, parts }: Draft): PublicKey {
  const list = new PacketList<Packet>();
  const signed = [...parts.values()].filter((part) => part.signatures.size > 0);
  for (const { packet, signatures } of [own, ...signed]) list.push(packet, ...signatures.values());
  return new PublicKey(list);
}
