/** Codes in tor's GeoIP files that are not countries. */
const GEOIP_CODES = ['??', 'a1', 'a2', 'ap', 'o1'];
const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');
let regions: Intl.DisplayNames | undefined;

function nameOf(code: string): string | undefined {
  regions ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return /^[a-z]{2}$/.test(code) ? regions.of(code.toUpperCase()) : undefined;
}

/** `{de}` or `de`, in any case. */
export function readCountry(text: string): string | null {
  const code = text.replace(/[{}\s]/g, '').toLowerCase();
  // A common slip: tor takes {uk} without a word, and files British relays under gb.
  if (code === 'uk') return 'gb';
  return GEOIP_CODES.includes(code) || nameOf(code) ? code : null;
}

/** The code of a country whose name is typed out, such as `Germany`. */
export function countryNamed(name: string): string | null {
  const collator = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true });
  const code = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).find((each) => {
    const known = nameOf(each);
    return known !== undefined && collator.compare(known, name.replace(/ and /i, ' & ')) === 0;
  });
  // Retired codes bear their successor's name: `dd` is Germany too.
  return code ? (new Intl.Locale(`und-${code}`).region?.toLowerCase() ?? null) : null;
}
