import { returningUser, withBlank, withWinnow } from '../electron/app.ts';
import { interleave } from '../measure.ts';
import { atMost, report, show } from '../report.ts';

async function timesOf(app) {
  const { paint, heading } = await app.page('paintTimes');
  return { paint: (paint - app.startedAt) / 1000, heading: (heading - app.startedAt) / 1000 };
}

export async function measure(stage) {
  const dataDir = await returningUser(stage);
  console.log(`Electron ${await withBlank((app) => app.main('version'))}`);
  const { blank, winnow } = await interleave(5, {
    blank: () => withBlank(timesOf),
    async winnow() {
      await stage.reset();
      return withWinnow(stage, dataDir, async (app) => {
        const times = await timesOf(app);
        await app.untilState('Strict', ({ inForce }) =>
          inForce?.policy.conditions.includes('NotGood'),
        );
        return { ...times, inForce: (Date.now() - app.startedAt) / 1000 };
      });
    },
  });
  const baseline = `blank app ${show(blank.paint, 's')}`;
  report(
    'First contentful paint',
    show(winnow.paint, 's'),
    baseline,
    atMost(winnow.paint / blank.paint, 1.3, '×'),
  );
  report('  Home on screen', show(winnow.heading, 's'));
  report('  Strict back in force', show(winnow.inForce, 's'));
}
