import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseArguments } from '../../../main/tor/arguments.ts';
import { parseCircuitLine, parseStreamLine } from '../../../main/tor/circuit-status.ts';
import { commandLine } from '../../../main/tor/command-line.ts';
import { Failure } from '../../../shared/problem.ts';

const awkward = fc.string({
  unit: fc.constantFrom('"', '\\', ' ', '\r', '\n', '\0', 'K=', 'é', 'a', '+'),
});

test('a path with C escapes is read as tor wrote it', () => {
  const { keys } = parseArguments(
    String.raw`AUTH METHODS=COOKIE,SAFECOOKIE COOKIEFILE="C:\\Users\\Zo\303\253 \"Z\"\\cookie"`,
  );
  expect(Object.fromEntries(keys)).toEqual({
    METHODS: 'COOKIE,SAFECOOKIE',
    COOKIEFILE: 'C:\\Users\\Zoë "Z"\\cookie',
  });
});

test('whatever its words hold, a command is one line that means those words, or is refused', () => {
  fc.assert(
    fc.property(awkward, awkward, (word, value) => {
      for (const words of [['GETINFO', word], ['SETCONF', { key: 'Key', value }], [word]]) {
        let line;
        try {
          line = commandLine(words);
        } catch (error) {
          expect(error).toBeInstanceOf(Failure);
          continue;
        }
        expect(line).toMatch(/^[A-Z][^\r\n\0]*\r\n$/);
        const parsed = parseArguments(line.slice(0, -2));
        expect(parsed.words).toHaveLength(words.length);
        if (words[0] === 'SETCONF') expect([...parsed.keys]).toEqual([['Key', value]]);
      }
    }),
  );
});

test('a SOCKS user name cannot forge the fields of a circuit or a stream', () => {
  const hop = 'A'.repeat(40);
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom('"', '\\', ' ', 'PURPOSE=FORGED', 'CONFLUX_ID=1') }),
      (name) => {
        const field = `SOCKS_USERNAME=${JSON.stringify(name)}`;
        expect(
          parseCircuitLine(`7 BUILT $${hop}~one,$${hop} ${field} PURPOSE=GENERAL`),
        ).toMatchObject({
          path: [
            { fingerprint: hop, nickname: 'one' },
            { fingerprint: hop, nickname: null },
          ],
          purpose: 'GENERAL',
          confluxId: null,
          socksUsername: name,
        });
        expect(parseStreamLine(`9 NEW 0 a.example:443 ${field} PURPOSE=USER`)).toMatchObject({
          purpose: 'USER',
          socksUsername: name,
        });
      },
    ),
  );
});

test('a circuit with no hops yet has an empty path, and an empty line is no circuit', () => {
  expect(parseCircuitLine('3 LAUNCHED BUILD_FLAGS=NEED_CAPACITY PURPOSE=GENERAL')).toMatchObject({
    path: [],
    buildFlags: ['NEED_CAPACITY'],
  });
  expect(parseCircuitLine('')).toBeNull();
  expect(parseStreamLine('')).toBeNull();
});
