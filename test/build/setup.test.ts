import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { unmet } from '../../build/setup/debian.ts';
import { checkIntegrity } from '../../build/setup/electron-fallback.ts';
import { npmPackagesAreCurrent } from '../../build/setup/npm.js';
import { planTests } from '../../build/setup/test-plan.ts';
import { isNewEnough } from '../../build/setup/tor.ts';
import { scratchFolder } from '../support/scratch.ts';

test('a Debian need is met by any alternative that is installed or provided', () => {
  const status = [
    'installed libasound2t64 libasound2 (= 1.2.14-1)',
    'installed dbus-x11 dbus-session-bus, x-bus',
    'config-files xvfb ',
    'installed unzip ',
  ].join('\n');
  const needs = ['libasound2', 'nothing | dbus-session-bus', 'xvfb', 'unzip', 'zip', 'zip'];
  expect(unmet(needs, status)).toEqual(['xvfb', 'zip']);
});

describe('npm packages', () => {
  const locked = { '': {}, a: { version: '2.0.0' }, mac: { version: '1.0.0', optional: true } };

  test.each([
    ['the locked versions', { a: { version: '2.0.0' } }, true],
    ['an older version', { a: { version: '1.0.0' } }, false],
    ['a package missing', {}, false],
    ['no node_modules', null, false],
  ])('with %s', (_, installed, current) => {
    const root = scratchFolder();
    writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages: locked }));
    if (installed) {
      mkdirSync(join(root, 'node_modules'));
      const list = JSON.stringify({ packages: installed });
      writeFileSync(join(root, 'node_modules', '.package-lock.json'), list);
    }
    expect(npmPackagesAreCurrent(root)).toBe(current);
  });
});

test.each([
  ['Tor version 0.4.9.11.', true],
  ['Tor version 0.4.9.2-alpha (git-abc).', true],
  ['Tor version 0.4.10.1.', true],
  ['Tor version 0.4.8.22.', false],
  ['', false],
])('"%s" has family keys: %s', (banner, enough) => {
  expect(isNewEnough(banner)).toBe(enough);
});

test('a fallback runtime with another hash is refused', () => {
  expect(() => checkIntegrity(Buffer.from('something else'))).toThrow('expected hash');
});

test.each([
  [[], ['unit', 'tor', 'app'], []],
  [['app', 'unit'], ['unit', 'app'], []],
  [['plan'], ['unit', 'tor'], ['plan']],
  [['./test/app/home.spec.ts'], ['app'], ['test/app/home.spec.ts']],
  [['tor', 'plan', '-t', 'app'], ['tor'], ['plan', '-t', 'app']],
  [['wine'], ['wine'], []],
  [['windows'], [], ['windows']],
  [['typo'], [], ['typo']],
])('`npm test` with %j runs %j', (args, parts, runnerArgs) => {
  const files = [
    'test/plan.test.ts',
    'test/plan.tor.test.ts',
    'test/app/home.spec.ts',
    'test/wine/windows.wine.test.ts',
  ];
  expect(planTests(args, files)).toEqual({ parts, runnerArgs });
});
