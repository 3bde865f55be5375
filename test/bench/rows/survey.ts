import assert from 'node:assert/strict';
import { timeClean } from '../measure.ts';
import { report, show, under } from '../report.ts';
import { makeOnionooDue, PUBLISHED_SHARES } from '../stage/reference.ts';

export const STAGE = 'reference';

/** A dry run, which must find the published share. Returns what passed through the SOCKS port. */
async function survey(stage, dataDir, level) {
  await stage.reset();
  const run = await timeClean(stage, dataDir, '--level', String(level), '--dry-run', '--json');
  const { source, cost, relays } = JSON.parse(run.stdout);
  assert.equal(source, 'onionoo');
  assert.equal((100 * cost.exitShare).toFixed(1), PUBLISHED_SHARES[level]);
  const { bytes, onionoo, changes } = await stage.seen();
  assert.equal(changes, 0, 'settings sent to tor');
  return { kB: bytes / 1000, onionoo, relays, seconds: run.cost.seconds };
}

export async function measure(stage) {
  const dataDir = stage.newFolder();
  const first = await survey(stage, dataDir, 2);
  assert.deepEqual(first.onionoo, [200]);
  report('A first survey, through tor', show(first.kB, 'kB'), '', under(first.kB, 1000, 'kB'));
  report('  clean --level 2 --dry-run --json', show(first.seconds, 's'));

  const soon = await survey(stage, dataDir, 1);
  report('A repeat within the hour', show(soon.kB, 'kB'), '', { text: 'none', met: soon.kB === 0 });

  makeOnionooDue(dataDir);
  const later = await survey(stage, dataDir, 2);
  assert.deepEqual(later.onionoo, [304]);
  assert.deepEqual(later.relays, first.relays);
  report('A later repeat with nothing new', show(later.kB, 'kB'), '', under(later.kB, 5, 'kB'));

  const strict = await survey(stage, dataDir, 3);
  const verified = (relays) =>
    relays.filter(({ proof }) => proof === 'verified').map(({ fingerprint }) => fingerprint);
  assert.deepEqual(verified(strict.relays), verified(stage.relays));
}
