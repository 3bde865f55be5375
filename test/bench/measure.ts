import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { WINNOW } from '../support/run-winnow.ts';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs the contenders in turn, so that a busy spell slows them alike. Each returns an object of
 * figures; this returns the median of each figure, under the contender's name.
 */
export async function interleave(rounds, contenders) {
  const runs = Object.entries(contenders).map(([name, run]) => ({ name, run, results: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, results } of runs) results.push(await run());
  }
  const medians = (results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [key, median(results.map((each) => each[key]))]),
    );
  return Object.fromEntries(runs.map(({ name, results }) => [name, medians(results)]));
}

/** A whole process. `cost` holds its wall time in seconds and its peak resident memory in MiB. */
export async function timeProcess(...command) {
  const began = performance.now();
  const child = spawn('/usr/bin/time', ['--quiet', '--format=%M', ...command], {
    // Variables such as NODE_OPTIONS or PYTHONPATH would change what is measured.
    env: {},
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  const seconds = (performance.now() - began) / 1000;
  return { code, stdout, stderr, cost: { seconds, mib: /(\d+)\n$/.exec(stderr)[1] / 1024 } };
}

export function timeWinnow(stage, dataDir, ...args) {
  return timeProcess(process.execPath, WINNOW, ...args, ...stage.flags(dataDir));
}

/** `winnow clean`, which must succeed. */
export async function timeClean(stage, dataDir, ...args) {
  const run = await timeWinnow(stage, dataDir, 'clean', ...args);
  assert.equal(run.code, 0, run.stderr);
  return run;
}

/** A dry run, which must exclude as many relays as pass `isExcluded`. */
export async function timeDryRun(stage, dataDir, args, isExcluded) {
  const { stdout, cost } = await timeClean(stage, dataDir, '--dry-run', ...args);
  const count = /Relays excluded: ([\d,]+)/.exec(stdout)[1].replaceAll(',', '');
  assert.equal(Number(count), stage.relays.filter(isExcluded).length, 'relays excluded');
  return cost;
}

export const failsLight = ({ exit, empty }) => exit && empty;
export const failsStrict = ({ exit, domain }) => exit && !domain;

export const timeLight = (stage, dataDir = stage.newFolder()) =>
  timeDryRun(stage, dataDir, ['--level', '1'], failsLight);
