import { isIP } from 'node:net';

/** An address as one digit for each bit, after a letter that keeps IPv4 and IPv6 apart. */
function bitsOf(address: string): string | null {
  const binary = (numbers: string[], radix: number, width: number) =>
    numbers.map((each) => parseInt(each, radix).toString(2).padStart(width, '0')).join('');
  const family = isIP(address);
  if (family === 4) return `a${binary(address.split('.'), 10, 8)}`;
  if (family === 0) return null;
  const [head = '', tail = ''] = address
    .split('::')
    .map((half) =>
      (half.match(/[^:]+/g) ?? [])
        .map((group) =>
          group.includes('.') ? binary(group.split('.'), 10, 8) : binary([group], 16, 16),
        )
        .join(''),
    );
  return `b${head.padEnd(128 - tail.length, '0')}${tail}`;
}

/** Ranges as a list spells them. A look-up costs one step for each length of mask in use. */
export class AddressRanges {
  private readonly prefixes = new Set<string>();
  private readonly lengths = new Set<number>();

  /** `192.0.2.1`, `192.0.2.0/24` or `[2001:db8::]/32`. */
  add(range: string): void {
    const [address = '', mask] = range.split('/');
    const prefix = bitsOf(address.replace(/[[\]]/g, ''))?.slice(0, 1 + Number(mask ?? 128));
    if (!prefix) return;
    this.prefixes.add(prefix);
    this.lengths.add(prefix.length);
  }

  has(address: string | undefined): boolean {
    const bits = address && this.lengths.size > 0 && bitsOf(address);
    if (!bits) return false;
    for (const length of this.lengths) if (this.prefixes.has(bits.slice(0, length))) return true;
    return false;
  }
}
