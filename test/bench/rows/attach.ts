import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { allowsExiting, passesLevel } from '../../network/index.ts';
import { withWinnow } from '../electron/app.ts';
import { interleave, timeClean } from '../measure.ts';
import { report, show, under } from '../report.ts';

export const STAGE = 'practice';

/** Times `work` on a Tor Browser stand-in that has never met Winnow, and asks tor what it did. */
async function onNewClient(network, work) {
  const client = await network.startClient({ browser: true });
  try {
    const flags = (dataDir) => [
      ...['--control', client.control, '--data-dir', dataDir],
      ...network.flags,
    ];
    const check = async () => {
      const [list] = await client.command('GETCONF ExcludeExitNodes');
      const failing = network.relays.filter((each) => allowsExiting(each) && !passesLevel(each, 2));
      assert.deepEqual(
        new Set(list.match(/[0-9A-F]{40}/g)),
        new Set(failing.map(({ fingerprint }) => fingerprint)),
      );
      assert.doesNotMatch((await client.command('GETINFO desc/all-recent')).join(), /router /);
    };
    return await work({ flags }, mkdtempSync(join(client.dataDir, 'winnow-')), check);
  } finally {
    await client.stop();
  }
}

async function byCommand(stage, dataDir, check) {
  const { cost } = await timeClean(stage, dataDir, '--level', '2');
  await check();
  return cost;
}

const byApp = (stage, dataDir, check) =>
  withWinnow(stage, dataDir, async (app) => {
    await app.call('updateSettings', { welcomed: true });
    await app.untilState('the survey', ({ previews }) => previews[2]);
    await app.call('apply', 2);
    await app.untilState('Careful', ({ inForce }) => inForce);
    const seconds = (Date.now() - app.startedAt) / 1000;
    await check();
    return { seconds };
  });

export async function measure(network) {
  const { command, app } = await interleave(3, {
    command: () => onNewClient(network, byCommand),
    app: () => onNewClient(network, byApp),
  });
  for (const [work, { seconds }] of [
    ['From starting clean --level 2 to Careful in force', command],
    ['From starting the app to Careful in force', app],
  ])
    report(work, show(seconds, 's'), '', under(seconds, 5, 's'));
}
