import { createHash } from 'node:crypto';
import type { Answer, DnskeyData, DsData, RrsigData } from 'dns-packet';
import { DIGESTS } from './algorithms.ts';

/** Names are lower-case with no final dot; the root is `.`. */
export const ROOT = '.';
const CLASS_IN = 1;
const DNSKEY_PROTOCOL = 3;

interface RecordData {
  CNAME: string;
  TXT: Buffer[];
  DS: DsData;
  DNSKEY: DnskeyData;
}
export type RecordType = keyof RecordData;

export interface Question<Type extends RecordType = RecordType> {
  name: string;
  type: Type;
}

export interface RecordSet<Type extends RecordType = RecordType> extends Question<Type> {
  records: RecordData[Type][];
  signatures: RrsigData[];
}

export const labelsOf = (name: string): string[] => (name === ROOT ? [] : name.split('.'));

export function isWithin(name: string, zone: string): boolean {
  return zone === ROOT || name === zone || name.endsWith(`.${zone}`);
}

/** The records that answer `question` itself. Whatever else the resolver sent is dropped. */
export function recordSet<Type extends RecordType>(
  answers: readonly Answer[],
  question: Question<Type>,
): RecordSet<Type> {
  const set: RecordSet<Type> = { ...question, records: [], signatures: [] };
  for (const answer of answers) {
    if (answer.type === 'OPT' || answer.class !== 'IN') continue;
    if (answer.name.toLowerCase() !== question.name) continue;
    if (answer.type === question.type) set.records.push(answer.data as RecordData[Type]);
    if (answer.type === 'RRSIG' && answer.data.typeCovered === question.type)
      set.signatures.push({ ...answer.data, signersName: answer.data.signersName.toLowerCase() });
  }
  return set;
}

const u8 = (value: number) => Buffer.from([value]);
const u16 = (value: number) => Buffer.from([value >>> 8, value]);
const u32 = (value: number) => Buffer.concat([u16(value >>> 16), u16(value)]);
const counted = (strings: Buffer[]) => strings.flatMap((bytes) => [u8(bytes.length), bytes]);

function wireName(name: string): Buffer {
  const labels = labelsOf(name.toLowerCase()).map((label) => Buffer.from(label));
  return Buffer.concat([...counted(labels), u8(0)]);
}

const WIRE: { [Type in RecordType]: { id: number; rdata: (data: RecordData[Type]) => Buffer } } = {
  CNAME: { id: 5, rdata: wireName },
  TXT: { id: 16, rdata: (strings) => Buffer.concat(counted(strings)) },
  DS: {
    id: 43,
    rdata: (ds) => Buffer.concat([u16(ds.keyTag), u8(ds.algorithm), u8(ds.digestType), ds.digest]),
  },
  DNSKEY: {
    id: 48,
    rdata: (key) =>
      Buffer.concat([u16(key.flags), u8(DNSKEY_PROTOCOL), u8(key.algorithm), key.key]),
  },
};

/** What `signature` must have signed for the set to be true (RFC 4034, sections 3.1.8.1 and 6). */
export function signedData<Type extends RecordType>(
  set: RecordSet<Type>,
  signature: RrsigData,
): Buffer {
  const { id, rdata } = WIRE[set.type];
  const sorted = set.records.map(rdata).sort((a, b) => a.compare(b));
  const distinct = sorted.filter((data, index) => !sorted[index - 1]?.equals(data));
  const owner = [wireName(set.name), u16(id), u16(CLASS_IN), u32(signature.originalTTL)];
  return Buffer.concat([
    u16(id),
    u8(signature.algorithm),
    u8(signature.labels),
    u32(signature.originalTTL),
    u32(signature.expiration),
    u32(signature.inception),
    u16(signature.keyTag),
    wireName(signature.signersName),
    ...distinct.flatMap((data) => [...owner, u16(data.length), data]),
  ]);
}

/** RFC 4034, appendix B. */
export function keyTagOf(key: DnskeyData): number {
  const sum = WIRE.DNSKEY.rdata(key).reduce(
    (total, byte, index) => total + (index % 2 ? byte : byte << 8),
    0,
  );
  return (sum + (sum >>> 16)) & 0xffff;
}

/** Each digest that a DS record for this key could hold, as `dsName` writes it (RFC 4034, 5.1.4). */
export function dsNamesOf(zone: string, key: DnskeyData): string[] {
  const keyTag = keyTagOf(key);
  return [...DIGESTS].map(([digestType, { hash }]) => {
    const digest = createHash(hash).update(wireName(zone)).update(WIRE.DNSKEY.rdata(key)).digest();
    return dsName({ keyTag, algorithm: key.algorithm, digestType, digest });
  });
}

export const dsName = (ds: DsData): string => WIRE.DS.rdata(ds).toString('hex');
