import { failsStrict, interleave, timeDryRun, timeLight } from '../measure.ts';
import { atMost, report, show } from '../report.ts';

export async function measure(stage) {
  const dataDir = await stage.provenFolder();
  const { light, strict } = await interleave(7, {
    light: () => timeLight(stage),
    strict: () => timeDryRun(stage, dataDir, ['--level', '3'], failsStrict),
  });
  const { requests } = await stage.seen();
  report(
    'Strict from the cache',
    show(strict.seconds, 's'),
    `level 1 ${show(light.seconds, 's')}`,
    atMost(strict.seconds / light.seconds, 1.3, '×'),
  );
  report('  proof requests', String(requests), '', { text: 'none', met: requests === 0 });
}
