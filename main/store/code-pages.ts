import { bytesOf, hasStrayBytes } from './byte-text.ts';

/** Every ANSI code page that Windows has. */
const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...['gbk', 'big5', 'shift_jis', 'euc-kr'],
];
const NOT_ASCII = /[\x80-\uffff]/;

function decode(path: string, page: string): string | null {
  try {
    const decoder = new TextDecoder(page, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and so loses Š, Ž and Œ.
    return decoder.decode(bytesOf(path), { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

function readingsOf(path: string): string[] {
  const readings = CODE_PAGES.flatMap((page) => [
    decode(path, page),
    // A name from a torrc may have been joined to a folder that was Unicode already.
    path.replace(/[^\\/]+/g, (name) => (hasStrayBytes(name) && decode(name, page)) || name),
  ]);
  return readings.filter((each): each is string => each !== null && !hasStrayBytes(each));
}

/** As far as the last name that is not ASCII, since the rest may not have been made yet. */
function decisivePart(path: string): string {
  const names = path.split(/(?=[\\/])/);
  return names.slice(0, names.findLastIndex((name) => NOT_ASCII.test(name)) + 1).join('');
}

/**
 * The Unicode name of a path that may be in an ANSI code page. Node cannot ask which page that is,
 * so the disk decides. A path that fits no file, or two, is given back as it came.
 */
export async function unicodePath(
  path: string,
  exists: (path: string) => Promise<boolean>,
): Promise<string> {
  if (!NOT_ASCII.test(path)) return path;
  // Some Chinese and Japanese names are valid UTF-8 by chance, so that alone settles nothing.
  if (!hasStrayBytes(path) && (await exists(decisivePart(path)))) return path;
  const readings = [
    ...new Map(readingsOf(path).map((each) => [each.toUpperCase(), each])).values(),
  ];
  for (const partOf of [(whole: string) => whole, decisivePart]) {
    const found = await Promise.all(readings.map((each) => exists(partOf(each))));
    const [match, ...others] = readings.filter((_, index) => found[index]);
    if (match !== undefined) return others.length === 0 ? match : path;
  }
  return path;
}
