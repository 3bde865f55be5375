import { expect, test } from 'vitest';
import { quietMoment } from '../../../../main/engine/circuits/quiet-moment.ts';
import { ControlRefusal } from '../../../../main/tor/control.ts';

const GUARD = `$${'A'.repeat(40)}~guard`;
const BUILT = `1 BUILT ${GUARD} BUILD_FLAGS=ONEHOP_TUNNEL PURPOSE=GENERAL`;
const WAITING = '2 EXTENDED BUILD_FLAGS=NEED_CAPACITY PURPOSE=CONFLUX_UNLINKED';
const ANSWERED = `2 EXTENDED ${GUARD} BUILD_FLAGS=NEED_CAPACITY PURPOSE=CONFLUX_UNLINKED`;

test('waits for the first hop of each circuit, and not for the later ones', async () => {
  const answers = [`${BUILT}\n${WAITING}`, WAITING, `${BUILT}\n${ANSWERED}`, BUILT];
  await quietMoment({ getInfo: async () => answers.shift() }, Infinity);
  expect(answers).toEqual([BUILT]);
});

test('goes on when there are no circuits, tor will not say, or the guard never answers', async () => {
  const refusal = new ControlRefusal('GETINFO', { status: 552, lines: [] });
  await expect(quietMoment({ getInfo: async () => '' }, Infinity)).resolves.toBeUndefined();
  await expect(
    quietMoment({ getInfo: () => Promise.reject(refusal) }, Infinity),
  ).resolves.toBeUndefined();
  await expect(quietMoment({ getInfo: async () => WAITING }, 1)).resolves.toBeUndefined();
});
