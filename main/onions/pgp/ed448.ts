// GnuPG writes Ed448 as LibrePGP says: under the EdDSA algorithm number of Ed25519, with a curve
// OID. OpenPGP.js knows only RFC 9580's form. The mathematics are the same, so these give it the
// same numbers in its own form, while hashes and stored copies keep the original bytes.
import { enums, type PublicKeyPacket, type SignaturePacket } from 'openpgp';

const SIZE = 57;
const ALGORITHM_AT = 5;
const CURVE = Buffer.of(3, 0x2b, 0x65, 0x71);

function padded(number: Uint8Array): Buffer {
  return Buffer.concat([Buffer.alloc(SIZE), number]).subarray(-SIZE);
}

/** Reads a key packet of either form into `packet`. */
export async function readKeyPacket(
  packet: Pick<PublicKeyPacket, 'read'>,
  body: Buffer,
): Promise<void> {
  // Version 5 has a four-byte length before the key.
  const curveAt = ALGORITHM_AT + (body[0] === 5 ? 5 : 1);
  const isEd448 =
    body[ALGORITHM_AT] === enums.publicKey.eddsaLegacy &&
    body.subarray(curveAt, curveAt + CURVE.length).equals(CURVE);
  let readable = body;
  if (isEd448) {
    const point = padded(body.subarray(curveAt + CURVE.length + 2));
    readable = Buffer.concat([body.subarray(0, curveAt), point]);
    readable[ALGORITHM_AT] = enums.publicKey.ed448;
    Object.assign(packet, { write: () => body, writePublicKey: () => body });
  }
  // It is declared to return nothing, but computes the fingerprint asynchronously.
  await (packet.read as (bytes: Uint8Array) => unknown).call(packet, readable);
}

export function readSignaturePacket(packet: SignaturePacket, body: Buffer): void {
  packet.read(body);
  Object.assign(packet, { write: () => body });
  for (const each of [packet, packet.embeddedSignature]) if (each) adaptSignature(each);
}

function adaptSignature(packet: SignaturePacket): void {
  if (packet.publicKeyAlgorithm !== enums.publicKey.eddsaLegacy) return;
  const { r, s } = (packet as unknown as { params: Record<'r' | 's', Uint8Array> }).params;
  if (r.length <= 32) return;
  const RS = Buffer.concat([padded(r), padded(s)]);
  Object.assign(packet, { publicKeyAlgorithm: enums.publicKey.ed448, params: { RS } });
}
