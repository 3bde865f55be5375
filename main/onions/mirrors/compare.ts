import type { MirrorComparison } from '../../../shared/onions.ts';
import { findClearSigned, findKeyBlocks } from '../pgp/armour.ts';
import { FILE_NAMES, type FileName, type SiteFiles } from './files.ts';

/** What a file says, apart from its line ends and armour headers. */
function essence(name: FileName, file: Buffer | undefined): Buffer {
  if (!file) return Buffer.alloc(0);
  if (name === 'pgp.txt') return Buffer.concat(findKeyBlocks(file));
  return Buffer.concat(
    findClearSigned(file).messages.flatMap((each) => [each.text, each.signature]),
  );
}

/** Mirrors of one site should serve the very same files. */
export function compareFiles(
  host: string,
  reference: SiteFiles,
  other: SiteFiles,
): MirrorComparison {
  if (other.unreachable.includes('mirrors.txt')) return { host, outcome: 'unreachable', files: [] };
  const unknown = [...reference.unreachable, ...other.unreachable];
  const files = FILE_NAMES.filter(
    (name) =>
      !unknown.includes(name) &&
      !essence(name, reference.files[name]).equals(essence(name, other.files[name])),
  );
  return { host, outcome: files.length > 0 ? 'differs' : 'same', files };
}
