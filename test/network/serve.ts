/** Keeps a practice network running until Ctrl-C: `npx tsx test/network/serve.ts [DIR]`. */
import { startNetwork } from './index.ts';

function report(step: string): void {
  console.log(`${process.uptime().toFixed(0).padStart(3)} s  ${step}`);
}

const network = await startNetwork({ dir: process.argv[2], onProgress: report });
report(`Ready, as process ${String(process.pid)}`);
console.log(`\nexport WINNOW_PRACTICE=${network.dir}`);
