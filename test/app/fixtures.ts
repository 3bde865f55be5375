import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { RunningApp, type AppOptions } from './support/running-app.ts';

export { expect };

export const test = base.extend<{ launch: (options?: AppOptions) => Promise<RunningApp> }>({
  /** Starts an app that lasts as long as the test. */
  launch: async ({}, use) => {
    const apps = [];
    await use((options) => {
      apps.push(new RunningApp(options));
      return apps.at(-1).start();
    });
    for (const app of apps) {
      await keepEvidence(app);
      await app.stop();
    }
  },
});

/**
 * One app for all the tests of a file or group, which saves seconds each. It is ready once a test
 * runs. After a failure Playwright starts a new worker, and so a new app.
 */
export function shareApp(options?: AppOptions) {
  const app = new RunningApp(options);
  test.beforeAll(() => app.start());
  test.afterEach(() => keepEvidence(app));
  test.afterAll(() => app.stop());
  return app;
}

async function keepEvidence(app) {
  const info = test.info();
  if (info.status === info.expectedStatus) return;
  await info.attach('stderr', { body: app.log });
  if (app.page) await screenshot(app.page, 'failure').catch(() => undefined);
}

/** Saves a picture among the test's results, and returns its path. */
export async function screenshot(page, name) {
  const path = test.info().outputPath(`${name}.png`);
  await page.screenshot({ path, animations: 'disabled', caret: 'initial', timeout: 10_000 });
  return path;
}

/** Runs every default axe rule on what is showing, in the light theme and in the dark. */
export async function expectNoAxeViolations(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    // Contrast measured half-way through a change of colour would be wrong.
    await page.evaluate(() => {
      for (const each of document.getAnimations()) {
        if (each.effect.getComputedTiming().endTime !== Infinity) each.finish();
      }
    });
    // Legacy mode needs no second window, and without preloading axe makes no request.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await axe
      .options({ preload: false, resultTypes: ['violations'] })
      .analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`),
    );
    expect(found, `axe, in the ${colorScheme} theme`).toEqual([]);
  }
  await page.emulateMedia({ colorScheme: null });
}
