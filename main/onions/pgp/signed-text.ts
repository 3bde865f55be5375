import { config, enums, SignaturePacket, type PublicKey, type Subkey } from 'openpgp';
import type { ClearSigned } from './armour.ts';
import { fingerprintOf, holds } from './keys.ts';
import { readPackets, type Packet } from './packets.ts';

const MOST_SIGNATURES = 8;
/** A signer's clock set to the wrong time zone is off by less than this. */
const CLOCK_TOLERANCE_MS = 24 * 3_600_000;

/** GnuPG hashes a file header into a version 5 signature: of mode `t`, or in early releases zero. */
const FILE_HEADERS = [Buffer.from('t\0\0\0\0\0'), Buffer.alloc(6)];

export type SignatureFault = 'unreadable' | 'altered' | 'weak' | 'unfit-key' | 'future' | 'lapsed';

export interface Signed {
  state: 'good' | 'key-expired' | 'key-revoked';
  key: PublicKey;
  signedAt: number;
  /** `Infinity` for a key that does not expire. */
  keyExpires: number;
}

export type SignatureCheck =
  | Signed
  | { state: 'unknown-key'; keyId: string }
  /** `key` is the one that the signature names, if it is known. */
  | { state: 'bad'; fault: SignatureFault; key: PublicKey | null };

export interface Keyring {
  /** From `assembleKeys`, so every revocation on them has been verified. */
  keys: readonly PublicKey[];
  /** Whether a revocation of this key, or of this subkey of it, was seen on an earlier visit. */
  wasRevoked(fingerprint: string, partFingerprint: string): boolean;
}

/** The outcome of each signature on a message, under each key that it may be from. */
export async function checkSignatures(
  message: ClearSigned,
  keyring: Keyring,
  now: number,
): Promise<SignatureCheck[]> {
  const packets = await readPackets(message.signature).catch((): Packet[] => []);
  const signatures = packets.filter((packet) => packet instanceof SignaturePacket);
  if (signatures.length === 0) return [{ state: 'bad', fault: 'unreadable', key: null }];

  const checks: SignatureCheck[] = [];
  for (const signature of signatures.slice(0, MOST_SIGNATURES)) {
    const signers = keyring.keys
      .flatMap((key) => key.getKeys(signature.issuerKeyID).map((part) => ({ key, part })))
      .slice(0, MOST_SIGNATURES);
    if (signature.publicKeyAlgorithm === enums.publicKey.dsa)
      checks.push({ state: 'bad', fault: 'weak', key: null });
    else if (signers.length === 0)
      checks.push({ state: 'unknown-key', keyId: signature.issuerKeyID.toHex().toUpperCase() });
    for (const signer of signers)
      checks.push(await check(signature, message, signer, keyring, now));
  }
  return checks;
}

async function check(
  signature: SignaturePacket,
  message: ClearSigned,
  { key, part }: { key: PublicKey; part: PublicKey | Subkey },
  keyring: Keyring,
  now: number,
): Promise<SignatureCheck> {
  const bad = (fault: SignatureFault) => ({ state: 'bad', fault, key }) as const;
  const hash = signature.hashAlgorithm;
  if (hash === null || config.rejectMessageHashAlgorithms.has(hash)) return bad('weak');
  if (!(await covers(signature, part, message.text))) return bad('altered');

  const signedAt = Number(signature.created);
  const keyExpires = Math.min(await expiryOf(key), await expiryOf(part));
  const signed = { key, signedAt, keyExpires };
  // Whoever holds a revoked or expired key can date a signature as they like, so only now counts.
  const isRevoked = (each: PublicKey | Subkey) =>
    each.revocationSignatures.length > 0 ||
    keyring.wasRevoked(fingerprintOf(key), fingerprintOf(each));
  if (isRevoked(key) || isRevoked(part)) return { state: 'key-revoked', ...signed };

  // This checks the key's strength and purpose, and that a subkey agrees to belong to it.
  const fit = await key.getSigningKey(signature.issuerKeyID, null).catch(() => null);
  if (fit !== part || signedAt < part.getCreationTime().getTime()) return bad('unfit-key');
  if (signedAt > now + CLOCK_TOLERANCE_MS) return bad('future');
  if (Number(signature.getExpirationTime()) <= now) return bad('lapsed');
  return { state: keyExpires <= now ? 'key-expired' : 'good', ...signed };
}

async function covers(signature: SignaturePacket, part: PublicKey | Subkey, text: Buffer) {
  const type = signature.signatureType;
  // Signatures of the other types do not hash the text at all.
  if (type !== enums.signature.text && type !== enums.signature.binary) return false;
  for (const header of FILE_HEADERS.slice(0, signature.version === 5 ? undefined : 1)) {
    const literal = { text: null, getBytes: () => text, writeHeader: () => header };
    if (await holds(signature, part.keyPacket, type, literal)) return true;
  }
  return false;
}

/** 0 when no valid signature binds the key. */
async function expiryOf(part: PublicKey | Subkey): Promise<number> {
  const anyDate = null as unknown as Date;
  return Number(
    await ('mainKey' in part ? part.getExpirationTime(anyDate) : part.getExpirationTime()),
  );
}
