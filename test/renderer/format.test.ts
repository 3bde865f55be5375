import { expect, it } from 'vitest';
import { countryName, formatPercent, formatRate } from '../../renderer/format.ts';

it.each([
  [0, 0, '0%'],
  [0.004, 0, '<1%'],
  [0.658, 0, '66%'],
  [0.996, 0, '>99%'],
  [0.996, 1, '99.6%'],
  [1 - 1e-12, 0, '100%'],
  [0.00001, 2, '<0.01%'],
])('never rounds some to none or all: %d to %d digits is %s', (share, digits, text) => {
  expect(formatPercent(share, digits)).toBe(text);
});

it('names a country, and survives what GeoIP gives for none', () => {
  expect(['ch', '??', 'a1', null].map(countryName)).toEqual([
    'Switzerland',
    ...Array(3).fill('Unknown country'),
  ]);
});

it('writes rates in the unit that suits them', () => {
  expect([0, 1500, 2_340_000].map(formatRate)).toEqual(['0 kB/s', '1.5 kB/s', '2.3 MB/s']);
});
