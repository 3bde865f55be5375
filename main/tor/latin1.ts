// Text from the control port has one character for each byte. V8 keeps a whole network read alive
// for as long as any slice of it, so whatever is kept goes through one of these.

export function fromLatin1(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}

export function detached(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString('latin1');
}

/** Many relays give the same flags, contact or version. They then share one reading of it. */
export function readingOnce<T>(read: (bytes: string) => T): (bytes: string) => T {
  const readings = new Map<string, T>();
  return (bytes) => {
    let reading = readings.get(bytes);
    if (reading === undefined) {
      const kept = detached(bytes);
      readings.set(kept, (reading = read(kept)));
    }
    return reading;
  };
}
