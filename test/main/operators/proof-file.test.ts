import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProofFile } from '../../../main/operators/proof-file.ts';
import { fingerprintOf } from './claimants.ts';

const [one, two, three] = [1, 2, 3].map(fingerprintOf);
const FAMILY = `aB+/${'c'.repeat(39)}`;

test('reads fingerprints as people write them', () => {
  const text = `\ufeff${one.toLowerCase()}\r\n\r\n\t $${two}  # my exit\r#${three}\n${one}`;
  expect([...parseProofFile(text, 'uri-rsa')]).toEqual([one, two]);
});

test('takes only whole lines, so that a page which merely mentions a relay proves nothing', () => {
  const text = `avoid ${one}\n${two}0\n<p>${three}</p>\n${FAMILY}`;
  expect([...parseProofFile(text, 'uri-rsa')]).toEqual([]);
});

test('keeps the case of a family ID', () => {
  const text = `\ufeff ${FAMILY} \r\n${one}\n${FAMILY}x`;
  expect([...parseProofFile(text, 'uri-familyid-ed25519')]).toEqual([FAMILY]);
});

test('finds an entry among any other lines', () => {
  const noise = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(noise, noise, (a, b) => parseProofFile(`${a}\n${one}\n${b}`, 'uri-rsa').has(one)),
  );
});
