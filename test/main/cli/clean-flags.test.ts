import { expect, test } from 'vitest';
import { CLEAN_FLAGS, cleanChoices } from '../../../main/cli/clean/flags.ts';
import { parseFlags } from '../../../main/cli/flags.ts';

test.each([
  [[], false],
  [['--points_timeout', '60'], true],
])('with %j, that the wait for introduction points has a hard limit is %s', (args, isHard) => {
  expect(cleanChoices(parseFlags(args, CLEAN_FLAGS).flags)).toMatchObject({
    pointsTimeoutMs: 60_000,
    pointsTimeoutIsHard: isHard,
  });
});
