const LONGEST_HOST = 253;

/** An exit can read and change plain HTTP, but an onion connection has no exit. */
export function isFetchable(url: URL): boolean {
  const sealed =
    url.protocol === 'https:' || (url.protocol === 'http:' && url.hostname.endsWith('.onion'));
  return sealed && url.hostname.length <= LONGEST_HOST && !url.username && !url.password;
}

/** The same host and port, and never from HTTPS down to HTTP. */
export function staysOnSite(from: URL, to: URL): boolean {
  return (
    to.host === from.host &&
    isFetchable(to) &&
    (to.protocol === from.protocol || to.protocol === 'https:')
  );
}
