import assert from 'node:assert/strict';
import { join } from 'node:path';
import { failsLight, interleave, timeClean, timeLight, timeProcess } from '../measure.ts';
import { atLeast, atMost, report, show } from '../report.ts';

const SCRIPT = join(import.meta.dirname, '../stem_clean.py');
const fingerprintsOf = (relays) => relays.map(({ fingerprint }) => fingerprint);

export async function measure(stage) {
  let stems;
  const { stem, winnow, json } = await interleave(11, {
    async stem() {
      const { code, stdout, stderr, cost } = await timeProcess(
        '/usr/bin/python3',
        SCRIPT,
        stage.control,
      );
      assert.equal(code, 0, stderr);
      stems = JSON.parse(stdout);
      assert.deepEqual(stems.excluded, fingerprintsOf(stage.relays.filter(failsLight)));
      return cost;
    },
    winnow: () => timeLight(stage),
    async json() {
      const run = await timeClean(stage, stage.newFolder(), '--level', '1', '--dry-run', '--json');
      const { relays, cost } = JSON.parse(run.stdout);
      assert.deepEqual(fingerprintsOf(relays.filter(({ excluded }) => excluded)), stems.excluded);
      assert.equal(cost.exitShare.toFixed(9), stems.exitShare.toFixed(9));
      return run.cost;
    },
  });
  const speed = atLeast(stem.seconds / winnow.seconds, 5, '×');
  const memory = atMost(winnow.mib / stem.mib, 1, '×');
  report(
    'clean --level 1 --dry-run',
    show(winnow.seconds, 's'),
    `stem ${show(stem.seconds, 's')}`,
    speed,
  );
  report('  peak memory', show(winnow.mib, 'MiB'), `stem ${show(stem.mib, 'MiB')}`, memory);
  report('  with --json, which prints every relay', show(json.seconds, 's'));
}
