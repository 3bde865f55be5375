import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONTACT_LIMIT, parseContact } from '../../../main/operators/contact.ts';

const emailIn = (text) => parseContact(text).email;
const lines = (text) => text.trim().split(/\n\s*/);

// Every form was seen on the real network; the names are made up.
const FORMS = lines(String.raw`
  USER@NAME.END
  USER[]NAME.END
  USER[]NAME[]END
  USER [] NAME (dot) END
  USER AT NAME dot END
  USER AT NAME DOT END
  USER at NAME.END
  USER at NAME END
  USER(at)NAME(dot)END
  USER(at)NAME.END
  USER[at]NAME[dot]END
  USER [at] NAME.END
  USER{at}NAME{dot}END
  USER <at> NAME <dot> END
  USER[@]NAME[.]END
  USER(@)NAME(.)END
  USER<@>NAME<.>END
  USER{@}NAME{.}END
  USER@NAME[.]END
  USER@NAME(.)END
  USER [a] NAME.END
  USER{a}NAME.END
  USER (a) NAME.END
  USER_at_NAME_dot_END
  USER-at-NAME-dot-END
  USER -AT- NAME -DOT- END
  USER-AT-NAME.END
  USER .AT. NAME .DOT. END
  USER =at= NAME.END
  USER *at* NAME.END
  USER ~at~ NAME.END
  USER /AT NAME /dot END
  USERATNAMEDOTEND
  USERATNAME.END
  USER @ NAME . END
  USER @ NAME.END
  USER@NAME dot END
  USER A7 NAME D07 END
  USER 4t NAME d0t END
  USER @t NAME dot END
  USER ( a t ) NAME d.o.t END
  USER ATT NAME DOTT END
  USER AT NAME dt END
  USER at NAME dotEND
  USER arobase NAME point END
  USER AUF NAME PUNKT END
  USER at NAME period END
  USER at NOSPAM NAME.END
  USER@NOSPAM.NAME.END
  USER АТ NAME DОT END
  USER＠NAME．END
  USER📧NAME•END
  USER&#64;NAME&#46;END
  mailto:USER@NAME.END
`);
const SETTINGS = [
  '%',
  'Robin Quill <%>',
  '0xFFFFFFFF Random Person <%>',
  '4096R/1A2B3C4D Robin <%> - 1BoatSLRHtKNngkdXEeobR76b53LETtpyT',
  '% [tor-relay.co]',
  'Contact: %, https://harbour.example/tor',
];
const ADDRESSES = [
  ['ops', 'harbour', 'org'],
  ['robin.quill', 'postbox', 'example'],
  ['tor-relay7', 'gmail', 'com'],
  ['night_owl', 'sea-wall', 'de'],
];

describe('an address that a person could read', () => {
  test.each(FORMS)('%s', (form) => {
    for (const [USER, NAME, END] of ADDRESSES) {
      const written = form.replace(/USER|NAME|END/g, (part) => ({ USER, NAME, END })[part]);
      for (const text of SETTINGS.map((setting) => setting.replace('%', written))) {
        expect.soft(emailIn(text), text).toBe(`${USER}@${NAME}.${END}`);
      }
    }
  });

  test.each([
    'opsatharbourdotorg',
    'Robin <ops harbour org>',
    'ops harbour org',
    'o p s @ h a r b o u r . o r g',
    'o\tp\ts\t@\th\ta\tr\tb\to\tu\tr\t.\to\tr\tg',
    'ops AT h a r b o u r DOT o r g',
    'org DOT harbour AT ops',
    'gro.ruobrah@spo',
    btoa('ops@harbour.org'),
    `Robin <${btoa('ops AT harbour DOT org\n')}>`,
    'OPS@HARBOUR.ORG',
    '\u001b[32mops@harbour.org\u001b[0m',
    'o\u200bps@harbour.org',
    'user: ops, domain: harbour.org',
    'Write to ops@harbour.org. Thanks!',
    'ops@harbour.org . Thanks',
    'contact me at ops at harbour dot org',
    'Hosted at hetzner.com, mail ops at harbour.org',
    'you@example.com or ops@harbour.org',
    'email:ops AT harbour dot org ciissversion:2',
    'abuse:ops[]harbour.org ciissversion:2',
    'xmpp:chat[]harbour.org email:ops[]harbour.org ciissversion:2',
    'mail and xmpp: ops@harbour.org',
  ])('%j', (text) => expect(emailIn(text)).toBe('ops@harbour.org'));

  test.each([
    ['ops PLUS tor AT harbour.org', 'ops+tor@harbour.org'],
    ['robin dot quill at mail dot harbour dot co dot uk', 'robin.quill@mail.harbour.co.uk'],
    ['ops at harbour dot at', 'ops@harbour.at'],
    ['Robin <cat-at-home@harbour.at>, Vienna', 'cat-at-home@harbour.at'],
    ['ops@check-point.org, thanks', 'ops@check-point.org'],
    ['nospam@harbour.org', 'nospam@harbour.org'],
    ['me at harbour dot org', 'me@harbour.org'],
    ['Random Person <nobody AT harbour dot org>', 'nobody@harbour.org'],
    ['robin7 at protonmail', 'robin7@protonmail.com'],
    ['robin7 proton me', 'robin7@proton.me'],
    ['ops@bücher.de', 'ops@xn--bcher-kva.de'],
    ['ops@example.example', 'ops@example.example'],
    ['email:ops[]mail.harbour DOT org ciissversion:2', 'ops@mail.harbour.org'],
  ])('%s', (text, address) => expect(emailIn(text)).toBe(address));
});

describe('no address', () => {
  test.each(FORMS)('a placeholder written as %s', (form) => {
    for (const END of ['com', 'org', 'net']) {
      const parts = { USER: 'nobody', NAME: 'example', END };
      const written = form.replace(/USER|NAME|END/g, (part) => parts[part]);
      for (const text of SETTINGS.map((setting) => setting.replace('%', written))) {
        expect.soft(emailIn(text), text).toBeNull();
      }
    }
  });

  test.each(
    lines(`
      ops@localhost
      ops@localhost see harbour.org
      ops@invalid
      ops@host.invalid
      ops@your-emailaddress-domain
      you@yourdomain.com
      none@none.com
      none
      n/a
      /dev/null
      0xFFFFFFFF Random Person
      Random Person [tor-relay.co]
      Robin harbour.org
      harbour dot org
      https://harbour.org
      https://robin@harbour.org/
      https://social.harbour.org/@robin
      harbour.org/@robin.quill
      @robin
      @robin.bsky.social
      Robin @robin@social.harbour.org
      Robin @robin:harbour.org
      Jabber: robin@harbour.org
      xmpp:robin[]harbour.org matrix:@robin:harbour.org ciissversion:2
      url:https://harbour.priv.at proof:uri-rsa ciissversion:2
      hosted at hetzner
      hosted at hetzner.com
      HOSTED AT HARBOUR.ORG
      Hosted @ harbour.org
      hosted at harbour dot org
      server at ovh.net
      look at harbour.org/tor
      Exit notice at harbour.org/tor
      more info at harbour.org
      find me at harbour.org
      Visit us at www.harbour.org
      Donations welcome at harbour.org
      Maintained at harbour.org
      Student at harbour.edu
      Running a relay at home. Thanks for using Tor
      A small relay at home in Germany
      Tor relay at University of Somewhere
      Meet at the dot com bubble
      Fast relay at 100.5 Mbit
      Restarts daily at 5 pm
      Twitter @robin.example
      Run by volunteers at a small non profit org
      I do not use gmail.com
      Do not contact me at all. Really
      Contact (at)robin on Twitter [tor-relay.co]
      1BoatSLRHtKNngkdXEeobR76b53LETtpyT
      xmr:4AtDoT3ATbcDOTde8AyALFfn3DQ6VSNaTzZMCgAicZyFCNh2a7mU6mePcgSeRCXeyoA91isVfmJA3yg2pdKa9y6H
      PGP 3AFA A21A 1FE5 DF7D A7 8B C326 D07 C786 03CF 4356
    `),
  )('%s', (text) => expect(emailIn(text)).toBeNull());
});

describe('hostile text', () => {
  const pieces = ['a', 'at', 'dot', 'org', 'url:', 'email:', ...' .@-_[]()<>:/\\#"\n\u001b\u202e'];

  test('an address holds nothing but the characters of an address', () => {
    const texts = fc.string({ unit: fc.constantFrom(...pieces, 'a@b.org'), maxLength: 30 });
    fc.assert(
      fc.property(texts, (text) => {
        expect(emailIn(text) ?? 'a@b.org').toMatch(/^[\w.+=%'-]+@[a-z0-9-]+(\.[a-z0-9-]+)+$/);
      }),
      { numRuns: 2000 },
    );
  });

  test('a text over the limit is not read', () => {
    const atLimit = 'ops@harbour.org'.padEnd(CONTACT_LIMIT);
    expect(emailIn(atLimit)).toBe('ops@harbour.org');
    expect(parseContact(`${atLimit} `)).toMatchObject({
      email: null,
      problems: [{ code: 'too-long' }],
    });
  });
});
