/** Runs the rows that build/tasks/bench.ts names. Exits with 1 if a target or a check fails. */
import { cpus, loadavg } from 'node:os';
import { attachOrStartNetwork } from '../network/index.ts';
import { printColumns } from './report.ts';
import { startStage } from './stage/index.ts';
import { startReferenceStage } from './stage/reference.ts';

/** A row names the one that it needs in `STAGE`. Only one runs at a time. */
const STAGES = {
  'made-up': () => startStage(10_000),
  reference: startReferenceStage,
  practice: () => attachOrStartNetwork(),
};

// Exiting runs the handlers that stop Electron and remove the folders.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

const began = performance.now();
console.log(
  `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, Node ${process.version}\n`,
);
printColumns('Work', 'Measured', 'Baseline', 'Target');
let stage, running;
for (const name of process.argv.slice(2)) {
  const { measure, STAGE = 'made-up' } = await import(`./rows/${name}.ts`);
  if (STAGE !== running) {
    await stage?.stop();
    stage = await STAGES[(running = STAGE)]();
    if (stage)
      console.log(`\nThe ${STAGE} network: ${stage.summary ?? `${stage.relays.length} relays`}`);
  }
  console.log(`\n[${name}]${stage ? '' : ' skipped'}`);
  if (!stage) continue;
  await stage.reset?.();
  await measure(stage).catch((error) => {
    console.log('FAILED', error);
    process.exitCode = 1;
  });
}
await stage?.stop();
console.log(`\nTook ${Math.round((performance.now() - began) / 1000)} s.`);
