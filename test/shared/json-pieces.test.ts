import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonPieces } from '../../shared/json-pieces.ts';

test('the pieces add up to what JSON.stringify gives', () => {
  const odd = [undefined, NaN, new Date(0), [undefined], { gone: undefined }, Array(250).fill()];
  const value = fc.oneof(fc.jsonValue(), fc.constantFrom(...odd));
  const data = fc.dictionary(
    fc.string(),
    fc.oneof(value, fc.array(value, { maxLength: 210, size: 'max' })),
    {
      maxKeys: 3,
      noNullPrototype: true,
    },
  );
  fc.assert(
    fc.property(data, (each) => {
      expect([...jsonPieces(each)].join('')).toBe(JSON.stringify(each));
    }),
    { numRuns: 50 },
  );
});

test('long texts and long arrays come in short pieces, each of them safe to encode alone', () => {
  const data = {
    texts: [`"${'😀'.repeat(300_000)}`],
    rows: Array.from({ length: 30_000 }, (_, at) => ({ at, name: `relay${at}` })),
  };
  const pieces = [...jsonPieces({ data })];
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(150_000);
  const bytes = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  expect(JSON.parse(bytes.toString())).toEqual({ data });
});
