import assert from 'node:assert/strict';
import { madeUpFingerprint } from '../../support/made-up-directory.ts';
import { longBlockList, writeBlockList } from '../block-list.ts';
import { isSettled, returningUser, withWinnow } from '../electron/app.ts';
import { failsLight, interleave, timeDryRun, timeLight } from '../measure.ts';
import { report, show, under } from '../report.ts';

const ENTRIES = 10_000;

async function addEntry(app, stage, text) {
  const began = performance.now();
  await app.call('addListEntry', { list: 'blockAsExit', text, note: '', confirmed: false });
  const seconds = (performance.now() - began) / 1000;
  assert.ok((await stage.seen()).conf.ExcludeExitNodes.includes(text));
  return { seconds };
}

export async function measure(stage) {
  const blocked = new Set(longBlockList(stage, ENTRIES));
  const dataDir = await returningUser(stage);
  writeBlockList(dataDir, 'ExcludeExitNodes', [...blocked]);

  const isExcluded = (relay) => failsLight(relay) || blocked.has(relay.fingerprint);
  const { without, listed } = await interleave(3, {
    without: () => timeLight(stage),
    listed: () => timeDryRun(stage, dataDir, ['--level', '1'], isExcluded),
  });
  const baseline = `no list ${show(without.seconds, 's')}`;
  report(
    `Level 1 with a block list of ${ENTRIES}`,
    show(listed.seconds, 's'),
    baseline,
    under(listed.seconds, 2, 's'),
  );

  let added = 0;
  const { edit } = await withWinnow(stage, dataDir, async (app) => {
    await app.untilState('Strict', isSettled);
    return interleave(3, { edit: () => addEntry(app, stage, madeUpFingerprint(`new ${added++}`)) });
  });
  report(
    '  adding an entry in the app, until tor has it',
    show(edit.seconds, 's'),
    '',
    under(edit.seconds, 2, 's'),
  );
}
