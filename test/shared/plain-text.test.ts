import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainJson, plainText } from '../../shared/plain-text.ts';

const hostile = fc.string({
  unit: fc.oneof(
    fc.constantFrom('\u001b', '\u009b', '\u202e', '\u2028', '\n', '\u{e0041}'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
});
const ACTIVE = /[\p{Cc}\p{Cf}\u2028\u2029]/u;

test('nothing that can act or hide survives, and the rest is untouched', () => {
  expect(plainText('Zoë <b>\u001b[31m\u202e')).toBe('Zoë <b><U+001B>[31m<U+202E>');
  fc.assert(fc.property(hostile, (text) => !ACTIVE.test(plainText(text))));
});

test('JSON keeps the exact text, and is as harmless', () => {
  fc.assert(
    fc.property(
      hostile,
      (text) => JSON.parse(plainJson(text)) === text && !ACTIVE.test(plainJson(text)),
    ),
  );
});

test('the stray bytes of a path are spelt out, so that JSON holds no lone surrogate', () => {
  expect(plainText('/home/Jos\udce9/💩')).toBe('/home/Jos<0xE9>/💩');
  expect(JSON.parse(plainJson(['C:\\\udce9', 'C:\\udce9', '💩']))).toEqual([
    'C:\\<0xE9>',
    'C:\\udce9',
    '💩',
  ]);
});
