/** Runs the rows that build/tasks/bench.ts names. Exits with 1 if a target or a check fails. */
import { cpus, loadavg } from 'node:os';
import { printColumns } from './report.ts';
import { startStage } from './stage/index.ts';

// Exiting runs the handlers that stop Electron and remove the folders.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

const began = performance.now();
console.log(
  `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, Node ${process.version}`,
);
const stage = await startStage(10_000);
console.log(
  `${stage.relays.length} relays, ${(stage.descriptorBytes / 1e6).toFixed(1)} MB of descriptors, ` +
    `${stage.contacts} distinct contacts, ${stage.domains.length} domains\n`,
);
printColumns('Work', 'Measured', 'Baseline', 'Target');
for (const name of process.argv.slice(2)) {
  const { measure } = await import(`./rows/${name}.ts`);
  console.log(`\n[${name}]`);
  await stage.reset();
  await measure(stage).catch((error) => {
    console.log('FAILED', error);
    process.exitCode = 1;
  });
}
await stage.stop();
console.log(`\nTook ${Math.round((performance.now() - began) / 1000)} s.`);
