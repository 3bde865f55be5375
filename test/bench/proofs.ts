// Times ProofBook at the real network's size. Usage: npx tsx test/bench/proofs.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ProofBook } from '../../main/engine/proof-book.ts';
import { claimant, makeFamily } from '../main/operators/claimants.ts';
import { proofFiles, sessionOf, siteName, startProofSites } from './proof-sites.ts';

const DOMAINS = 700;
const RELAYS = 10_000;
const CLAIMS = 4200;
const TIMEOUT_MS = 10_000;

// Every second operator proves its relays by family, and the rest by fingerprint.
const families = Array.from({ length: DOMAINS }, (_, number) => (number % 2 ? makeFamily() : null));
const files = new Map();
const relays = Array.from({ length: RELAYS }, (_, number) => {
  if (number >= CLAIMS) return claimant(number, null, null);
  const domain = siteName(number % DOMAINS);
  const family = families[number % DOMAINS];
  const relay = family
    ? claimant(number, domain, 'uri-familyid-ed25519', family.certify())
    : claimant(number, domain);
  files.set(domain, family ? family.id : `${files.get(domain) ?? ''}${relay.fingerprint}\n`);
  return relay;
});

async function timed(label, work) {
  const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(cpuAtStart);
  const [wall, cpu] = [performance.now() - start, (user + system) / 1000].map((ms) =>
    ms.toFixed(1).padStart(9),
  );
  console.log(`${label.padEnd(44)}${wall} ms${cpu} ms of CPU`);
  return value;
}

for (const stalledCount of [0, 35]) {
  const stalled = new Set(Array.from({ length: stalledCount }, (_, n) => siteName(n * 20 + 19)));
  const sites = await startProofSites({ respond: proofFiles(files, { delayMs: 1000, stalled }) });
  const dataDir = mkdtempSync(join(tmpdir(), 'winnow-bench-'));
  const options = { dataDir, caFile: sites.caFile, timeoutMs: TIMEOUT_MS, warn: console.warn };
  try {
    const cold = await ProofBook.open(options);
    await timed(`${DOMAINS} domains of 1 s, ${stalledCount} stalled`, () =>
      cold.verify(sessionOf(sites), relays),
    );
    const warm = await timed('  open the cache', () => ProofBook.open(options));
    await timed(`  results for ${RELAYS} relays, first call`, () => warm.results(relays));
    await timed('  100 more calls', () => {
      for (let call = 0; call < 100; call++) warm.results(relays);
    });
    const results = warm.results(relays);
    const verified = [...results.values()].filter(({ outcome }) => outcome === 'verified');
    console.log(
      `  ${verified.length} verified, ${sites.requests.length} requests, ${warm.due(relays)} due`,
    );
  } finally {
    sites.stop();
    rmSync(dataDir, { recursive: true });
  }
}
