import { writeBlockList } from '../block-list.ts';
import { interleave, timeLight, timeWinnow } from '../measure.ts';
import { atMost, report, show } from '../report.ts';
import { startStage } from '../stage/index.ts';

/** With the 13,000 that Light excludes, these are more than tor takes in one command. */
const BLOCKED = 15_000;

async function overfill(stage) {
  const dataDir = stage.newFolder();
  const blocked = stage.relays.filter(({ empty }) => !empty).slice(0, BLOCKED);
  writeBlockList(
    dataDir,
    'ExcludeNodes',
    blocked.map(({ fingerprint }) => fingerprint),
  );
  const args = ['clean', '--level', '1', '--scope', 'all'];
  const { code, stderr, cost } = await timeWinnow(stage, dataDir, ...args);
  const { changes } = await stage.seen();
  report("  lists past tor's limit of 1 MiB", show(cost.seconds, 's'), '', {
    text: 'refused, tor unchanged',
    met: code === 1 && /tor accepts 1 MiB/.test(stderr) && changes === 0,
  });
}

export async function measure(stage) {
  const vast = await startStage(10 * stage.relays.length);
  try {
    const { real, large } = await interleave(3, {
      real: () => timeLight(stage),
      large: () => timeLight(vast),
    });
    for (const [work, figure, unit] of [
      [`${vast.relays.length} relays, level 1`, 'seconds', 's'],
      ['  peak memory', 'mib', 'MiB'],
    ]) {
      const baseline = `${stage.relays.length} relays ${show(real[figure], unit)}`;
      report(
        work,
        show(large[figure], unit),
        baseline,
        atMost(large[figure] / real[figure], 12, '×'),
      );
    }
    await overfill(vast);
  } finally {
    await vast.stop();
  }
}
