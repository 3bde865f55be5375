import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { windowsNode } from '../../build/setup/windows-node.ts';
import { practiceNetwork } from '../network/index.ts';
import { layoutOf, readJson } from '../network/layout.ts';
import { spawnInside } from '../network/namespace.ts';
import { until } from '../network/until.ts';

/** A new Windows, inside the practice network's namespace, where only a test's tor listens. */
export class Wine {
  #namespace = readJson(layoutOf(practiceNetwork().dir).manifest).host.namespace;
  #home = mkdtempSync(join(tmpdir(), 'winnow-wine-'));
  #prefix = join(this.#home, 'prefix');
  #runs = 0;
  #node;
  #server;

  async start() {
    this.#node = await windowsNode();
    mkdirSync(this.#prefix);
    // The server makes every socket. As our child, it and its programs end when we do.
    this.#server = spawnInside(this.#namespace, this.#command(['wineserver', '-f', '-p']));
    // A program that came too early would start a server of its own.
    await until('the socket of wineserver', () =>
      readdirSync(this.#home, { recursive: true }).some((path) => path.endsWith('/socket')),
    );
    const { code, stderr } = await this.#run(['winecfg', '-v', 'win10']).finished;
    if (code !== 0) throw new Error(`Wine did not start: ${stderr}`);
  }

  async stop() {
    if (this.#server?.kill('SIGINT')) await once(this.#server, 'exit');
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Where a path on drive C is, for the test itself. */
  onHost(path) {
    return join(this.#prefix, 'drive_c', ...path.split('\\').slice(1));
  }

  /** Starts `node.exe`, for as long as the running test lasts. */
  node(args) {
    const running = this.#run([this.#node, ...args]);
    onTestFinished(() => void running.child.kill('SIGKILL'));
    return running;
  }

  /** Node cannot use a pipe under Wine, so the output goes to files. */
  #run(args) {
    const [out, err] = ['out', 'err'].map((name) => join(this.#home, `${name}${this.#runs}`));
    this.#runs++;
    for (const file of [out, err]) writeFileSync(file, '');
    const script = 'exec >"$1" 2>"$2" && shift 2 && exec wine "$@"';
    const words = ['sh', '-c', script, 'sh', out, err, ...args];
    const child = spawnInside(this.#namespace, this.#command(words));
    const output = () => ({ stdout: readFileSync(out, 'utf8'), stderr: readFileSync(err, 'utf8') });
    const finished = once(child, 'exit').then(([code]) => ({ code, ...output() }));
    return { child, output, finished };
  }

  #command(words) {
    const all = {
      PATH: process.env.PATH,
      HOME: this.#home,
      TMPDIR: this.#home,
      LANG: 'C.UTF-8',
      WINEPREFIX: this.#prefix,
      WINEDEBUG: '-all',
      // No offer to download Mono or Gecko, and no menu entries.
      WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    };
    return ['env', '-i', ...Object.entries(all).map((pair) => pair.join('=')), ...words];
  }
}
