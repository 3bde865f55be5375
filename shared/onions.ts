/** A v3 onion address whose checksum holds: 56 lower-case characters, without `.onion`. */
export type OnionAddress = string & { readonly brand: 'OnionAddress' };

export const onionHost = (address: OnionAddress) => `${address}.onion`;

/** For text that was checked when it came in: stored files and the window's intents. */
export const isOnionAddress = (value: unknown): value is OnionAddress =>
  typeof value === 'string' && /^[a-z2-7]{55}d$/.test(value);
