/** Keyed by the problem's stable code. Values from a relay arrive quoted and harmless. */
const problems = {
  'too-long': (limit: number) =>
    `The text is longer than ${limit.toLocaleString('en')} characters, which no relay can publish. It was not read.`,
  'key-case': (written: string, key: string) => `Write ${written} in lower case, as "${key}:".`,
  'key-misspelt': (written: string, key: string) => `${written} is not a field. Write "${key}:".`,
  'key-repeated': (key: string) => `"${key}:" appears more than once. Only the first counts.`,
  'space-after-colon': (key: string) => `Remove the space after "${key}:".`,
  'value-missing': (key: string) => `"${key}:" has no value. Add one, or remove it.`,
  'value-invalid': (key: string, expected: string) => `The value of "${key}:" must be ${expected}.`,
  'version-missing': (version: string) =>
    `Add "ciissversion:${version}". Other tools ignore the fields without it.`,
  'version-obsolete': () =>
    'Version 1 of the format is obsolete. Use "ciissversion:2" or "ciissversion:3".',
  'version-unknown': (written: string) =>
    `${written} is not a known version. Use "ciissversion:2" or "ciissversion:3".`,
  'version-alone': () => '"ciissversion:" needs at least one other field, such as "email:".',
  'verifyurl-obsolete': () =>
    '"verifyurl:" belongs to version 1 and is not checked. Use "url:" and "proof:".',
  'url-missing': () => '"proof:" has nothing to prove. Add "url:https://your.domain".',
  'url-invalid': (written: string) =>
    `${written} does not name one domain clearly. Write "url:https://your.domain".`,
  'url-no-scheme': (domain: string) =>
    `A domain with a website is written "url:https://${domain}". It is checked all the same.`,
  'url-not-https': (domain: string) =>
    `Write "url:https://${domain}". A proof file is always fetched over HTTPS.`,
  'url-path': (domain: string) =>
    `The proof is for the whole of ${domain}: a port or path in "url:" is ignored.`,
  'url-not-punycode': (domain: string) => `Write the domain in plain ASCII, as ${domain}.`,
  'proof-missing': () =>
    '"url:" names a domain but does not say how to check it. Add a proof, such as "proof:uri-rsa".',
  'proof-unknown': (written: string, kinds: readonly string[]) =>
    `${written} is not a kind of proof. Use one of: ${kinds.join(', ')}.`,
  'proof-case': (kind: string) => `Write the proof in lower case, as "proof:${kind}".`,
  'proof-version-mismatch': (kind: string, version: string) =>
    `"proof:${kind}" goes with "ciissversion:${version}".`,
  'email-missing': () => 'There is no "email:" field. Add "email:you[]your.domain".',
  'email-invalid': (key: string) =>
    `The value of "${key}:" is not an address. Write it with no spaces, as "${key}:you[]your.domain".`,
  'email-placeholder': (key: string) =>
    `The value of "${key}:" is a placeholder. Give an address that reaches you.`,
  'email-plain-at': (key: string) => `Write the @ in "${key}:" as [], which keeps some spam away.`,
  'email-obfuscated': (key: string, value: string) =>
    `Tools expect only the @ to be disguised. Write "${key}:${value}".`,
};

export const contact = {
  problems,
  expected: {
    fingerprint: '40 hexadecimal digits, with no spaces and no "0x"',
    yesOrNo: '"y" or "n"',
    wholeNumber: (digits: number) => `a whole number of at most ${digits} digits`,
    word: (length: number) => `at most ${length} lower-case letters`,
    userName: (length: number) => `a user name of at most ${length} characters, with no "@"`,
    webAddress: 'a web address that starts with https://',
    matrix: 'a Matrix ID, such as @you:your.domain',
    xmpp: 'an XMPP address, such as you[]your.domain',
    hoster: 'a bare domain, with no "https://" and no "/"',
    cost: 'an amount with two decimals and a currency, such as 10.00EUR',
    traffic: '"unmetered", or a whole number of GiB',
    wallet: 'a wallet address',
    os: 'a system and its version in at most 20 characters, such as debian/13',
    dnsLocation: '"local", "sameas" or "remote", or several with commas between',
  },
};
