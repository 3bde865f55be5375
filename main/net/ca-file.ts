import { X509Certificate } from 'node:crypto';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import { readText } from '../store/read-text.ts';

const SIZE_LIMIT = 2 ** 20;

/** The certificates of a PEM file, each in canonical PEM form. None without a path. */
export async function readCaFile(path: string | undefined): Promise<string[]> {
  if (path === undefined) return [];
  const blocks = (await readText(path, SIZE_LIMIT)).split('-----BEGIN CERTIFICATE-----').slice(1);
  if (blocks.length === 0) throw new Failure(t.proofs.badCaFile(path, null));
  return blocks.map((block, index) => {
    const [base64 = ''] = block.split('-----', 1);
    try {
      return new X509Certificate(Buffer.from(base64, 'base64')).toString();
    } catch (error) {
      throw new Failure(t.proofs.badCaFile(path, index + 1), { cause: error });
    }
  });
}
