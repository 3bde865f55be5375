import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MOST_LINES } from '../../../main/checkup/config-lines.ts';
import { checkTorrc, checkTorrcBytes } from '../../../main/checkup/torrc/check-torrc.ts';
import { joinList } from '../../../main/cleaning/marked-list.ts';
import { scratchFolder } from '../../support/scratch.ts';

const check = (text) => checkTorrcBytes(Buffer.from(text), 'torrc');
const brief = (findings) =>
  findings.map(({ line, severity, code }) => `${line} ${severity} ${code}`);
const [A, B] = ['A', 'B'].map((digit) => digit.repeat(40));
const HASH = `16:${'5EC2E7'.repeat(9)}ABCD`;

test.each([
  '',
  '# SocksPort 0.0.0.0:9050',
  'SocksPort 9050\nSocksPort [::1]:9050 IsolateDestAddr\nSocksPort unix:/run/tor/socks WorldWritable',
  'ControlPort 9051\ncookieauthentication 1',
  `ControlPort localhost:auto\nHashedControlPassword ${HASH}`,
  'ControlPort 0',
  'ControlSocket /run/tor/control GroupWritable',
  'ControlPort 9051\n/ControlPort',
  'ExcludeNodes {ru},{??},192.0.2.0/24\nExcludeNodes {by}\nExitNodes {de},{nl}\nStrictNodes 1',
  `EntryNodes ${A},${B}\nExcludeExitNodes ${A}`,
  'UseBridges 1\nBridge 192.0.2.7:443',
  'ORPort 9001\nContactInfo "Robin #1 <ops AT site dot example>"',
])('finds nothing in %j', (text) => expect(check(text)).toEqual([]));

test.each([
  ['ControlPort 9051', '1 error control-no-authentication'],
  [
    'ControlPort 9051\nCookieAuthentication 1\n/CookieAuthentication',
    '1 error control-no-authentication',
  ],
  ['+__controlport "auto"', '1 error control-no-authentication'],
  ['ControlSocket /run/tor/control WorldWritable', '1 error control-no-authentication'],
  ['CookieAuthentication 1\nControlPort 192.168.1.2:9051', '2 error control-exposed'],
  ['\n\nsocksport \\\n  0.0.0.0:9050', '3 error proxy-exposed'],
  ['SocksPort [::]:9050\nSocksPolicy reject *4', '1 error proxy-exposed'],
  ['DNSPort 203.0.113.9:53\nSocksPolicy accept 10.0.0.0/8', '1 error proxy-exposed'],
  ['SocksPort 0.0.0.0:9050\nSocksPolicy accept *, reject *', '1 error proxy-exposed'],
  [
    'SocksPort 0.0.0.0:9050\nSocksPolicy accept 10.0.0.0/8\nSocksPolicy reject *',
    '1 note proxy-shared',
  ],
  ['SocksPort 192.168.1.2:9050', '1 note proxy-shared'],
  ['ExitNodes {de},{NL}\nExcludeExitNodes {nl}', '1 warning node-conflict'],
  [`ExcludeNodes $${A}~name\nEntryNodes ${A.toLowerCase()}`, '2 error node-all-excluded'],
  ['ExitNodes 192.0.2.7\nExcludeNodes 192.0.2.0/24', '1 error node-all-excluded'],
  ['ExcludeExitNodes 0.0.0.0/0', '1 error node-excludes-everything'],
  [`ExitNodes ${A},${B}`, '1 warning node-few-named'],
  ['ExcludeNodes {us} {ru}', '1 error node-missing-comma'],
  ['ExcludeNodes {uk}', '1 warning node-unknown-country'],
  ['ExcludeNodes us,ru', '1 warning node-country-without-braces'],
  ['ExcludeNodes Unnamed', '1 note node-nickname'],
  [`ExcludeExitNodes ${joinList({ own: '{ru}', ours: [A, B] })}`, '1 note saved-by-winnow'],
  ['StrictNodes 1', '1 note strict-nodes-alone'],
  ['allowdotexit 1', '1 warning dropped-option'],
  ['HTTPProxy 192.0.2.1:80', '1 warning deprecated-option'],
  ['Nick robin', '1 warning abbreviated-option'],
  ['Nickname a\nNickname b', '1 warning overridden'],
  ['Bridge 192.0.2.7:443', '1 warning bridges-unused'],
  ['UseEntryGuards 0', '1 warning guards-off'],
  ['SafeLogging 0', '1 warning unsafe-logging'],
  ['ORPort 9001', '1 warning relay-no-email'],
  ['ORPort 9001\nContactInfo email:ops[]site.example ciisversion:2', '2 note relay-contact'],
])('%j: %s', (text, expected) => expect(brief(check(text))).toEqual([expected]));

test('suggests the option that was meant', () => {
  for (const typed of ['ExludeNodes a', 'ExcludeNdoes a', 'ExcludeNodes=a', '--ExcludeNodes a']) {
    expect(check(typed)[0].fix).toContain('ExcludeNodes?');
  }
});

test('never shows a secret, wherever a slip has put it', () => {
  const bridge = `obfs4 192.0.2.7:443 ${A} cert=5EC2E7`;
  const texts = [
    bridge,
    bridge.slice(6),
    `Bridge ${bridge}`,
    `Bridges ${bridge}`,
    'cert=5EC2E7',
    A,
  ];
  texts.push(HASH, `HashedControlPassword ${HASH}0`, `HashedControlPassword=${HASH}`);
  for (const before of ['', 'ExcludeNodes {ru},\\\n', 'ExitNodes a,\\\n', 'SocksPort \\\n']) {
    for (const text of texts.filter((each) => before === '' || /^[BH]\w+ /.test(each))) {
      const findings = check(before + text);
      expect(findings).not.toEqual([]);
      expect(JSON.stringify(findings)).not.toMatch(/5EC2E7|192\.0\.2\.7|AAAA/i);
    }
  }
});

test('reads a file that tor could not, and says how to save it', () => {
  const text = 'SocksPort \\\r\n0.0.0.0:9050\r\n';
  expect(brief(check(text))).toEqual(['1 error proxy-exposed']);
  for (const bytes of [
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    text.replaceAll('\n', ''),
  ]) {
    expect(brief(check(bytes))).toEqual(['1 error encoding', '1 error proxy-exposed']);
  }
});

test('keeps within its limits', () => {
  expect(check('Nonsense\n'.repeat(500)).slice(200)).toMatchObject([{ code: 'too-many-findings' }]);
  expect(() => check('#\n'.repeat(MOST_LINES + 1))).toThrow(/limit of 50,000 lines/);
});

test('any text gives findings that are plain and complete', () => {
  const unit = fc.constantFrom('ExitNodes ', 'SocksPort ', '%include ', ...'+/"\\#{},: \na0\u001b');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (text) => {
      for (const { message, reason, fix } of check(text)) {
        for (const words of [message, reason, fix]) expect(words).toMatch(/^\P{Cc}+$/u);
      }
    }),
  );
});

describe('%include', () => {
  function folderWith(files) {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'more'));
    for (const [name, text] of Object.entries(files)) {
      writeFileSync(join(folder, name), text.replaceAll('@', folder));
    }
    return folder;
  }

  test('a finding names the file and line that it is in', async () => {
    const folder = folderWith({ torrc: '%include @/more', 'more/ports': '\nControlPort 9051' });
    expect(await checkTorrc(join(folder, 'torrc'))).toMatchObject([
      { file: join(folder, 'more/ports'), line: 2, option: 'ControlPort' },
    ]);
  });

  test('a relative path is also looked for beside the file', async () => {
    const folder = folderWith({ torrc: '%include more/p*', 'more/ports': 'ControlPort 9051' });
    expect(brief(await checkTorrc(join(folder, 'torrc')))).toEqual([
      '1 error control-no-authentication',
      '1 note include-relative',
    ]);
  });

  test('a loop through a link, or a pipe, does not hang the check', async () => {
    const folder = folderWith({ torrc: '%include @/link\n%include @/pipe' });
    symlinkSync(join(folder, 'torrc'), join(folder, 'link'));
    execFileSync('mkfifo', [join(folder, 'pipe')]);
    expect(brief(await checkTorrc(join(folder, 'torrc')))).toEqual([
      '1 error include-loop',
      '2 error include-unreadable',
    ]);
  });

  test('files that each include the next twice are cut short', async () => {
    const files = Array.from({ length: 25 }, (_, n) => [n, `%include @/${n + 1}\n`.repeat(2)]);
    const folder = folderWith({ ...Object.fromEntries(files), 25: '' });
    expect(await checkTorrc(join(folder, '0'))).toMatchObject([{ code: 'include-too-much' }]);
  });

  test('is not followed in a file that came from the window', () => {
    const folder = folderWith({ secret: 'Secret' });
    expect(brief(check(`%include ${folder}/secret`))).toEqual(['1 note include-not-followed']);
  });

  test('the defaults file beside a torrc counts', async () => {
    const folder = folderWith({
      torrc: 'ControlPort 9151',
      'torrc-defaults': 'CookieAuthentication 1',
    });
    expect(await checkTorrc(join(folder, 'torrc'))).toEqual([]);
  });
});
