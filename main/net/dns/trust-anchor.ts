import type { DsData } from 'dns-packet';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { readText } from '../../store/read-text.ts';
import { DIGESTS, isSupported } from './algorithms.ts';

const SIZE_LIMIT = 64 * 2 ** 10;

/** KSK-2017 and KSK-2024, as IANA publishes them. */
const IANA_ANCHORS = `
. IN DS 20326 8 2 E06D44B80B8F1D39A95C0B0D7C65D08458E880409BBC683457104237C7F8EC8D
. IN DS 38696 8 2 683D2D0ACB8C9B712A1948B27F741219298D0A450D612C483AF444A4C0FB2B16
`;

const ROOT_DS = /^\. (?:(?:IN|\d\w*) ){0,2}DS (\d{1,5}) (\d{1,3}) (\d{1,3}) ([0-9a-f ]+)$/i;

/** Zone-file records (RFC 1035, section 5.1), which parentheses may spread over several lines. */
function recordsOf(text: string): { line: number; words: string }[] {
  const records: { line: number; words: string }[] = [];
  let open = false;
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.replace(/[;#].*/, '');
    const words = line.replace(/[\s()]+/g, ' ').trim();
    const last = records.at(-1);
    if (words && open && last) last.words += ` ${words}`;
    else if (words && !/^\$(TTL|ORIGIN) /i.test(words)) records.push({ line: index + 1, words });
    if (/[()]/.test(line)) open = line.lastIndexOf('(') > line.lastIndexOf(')');
  }
  return records;
}

export function parseTrustAnchors(text: string, path: string): DsData[] {
  const anchors = recordsOf(text).map(({ line, words }) => {
    const [, keyTag, algorithm, digestType, spacedHex] = ROOT_DS.exec(words) ?? [];
    const hex = spacedHex?.replaceAll(' ', '');
    const expected = DIGESTS.get(Number(digestType))?.length;
    if (!hex || (expected && hex.length !== expected * 2))
      throw new Failure(t.proofs.badTrustAnchor(path, line));
    return {
      keyTag: Number(keyTag),
      algorithm: Number(algorithm),
      digestType: Number(digestType),
      digest: Buffer.from(hex, 'hex'),
    };
  });
  // dnssec-signzone may write a SHA-1 record beside the one that counts.
  const usable = anchors.filter(isSupported);
  if (usable.length === 0) throw new Failure(t.proofs.badTrustAnchor(path, null));
  return usable;
}

/** The root's DS records: those of the file alone, or else IANA's. */
export async function readTrustAnchors(path: string | undefined): Promise<DsData[]> {
  if (path === undefined) return parseTrustAnchors(IANA_ANCHORS, 'IANA');
  return parseTrustAnchors(await readText(path, SIZE_LIMIT), path);
}
