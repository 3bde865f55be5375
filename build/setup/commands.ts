import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { isRoot } from './debian.ts';
import type { ElectronRuntime } from './electron.ts';
import { OUT, ROOT } from './places.js';
import { SetupError } from './setup-error.js';

/** Runs a program on our terminal, and returns its exit code. */
export function run(program: string, args: readonly string[], env = process.env): Promise<number> {
  return new Promise((resolve, reject) => {
    spawn(program, args, { cwd: ROOT, env, stdio: 'inherit' })
      .on('error', reject)
      .on('exit', (code) => resolve(code ?? 1));
  });
}

export function runNode(script: string, args: readonly string[]): Promise<number> {
  return run(process.execPath, [script, ...args]);
}

/** With no parts named, bundles them all. */
export async function bundle(...parts: ('cli' | 'desktop' | 'renderer')[]): Promise<void> {
  if ((await runNode(join('build', 'bundle.js'), parts)) !== 0) {
    throw new SetupError('The build failed. Its reason is above.');
  }
}

export function runCommandLine(args: readonly string[]): Promise<number> {
  return runNode(join(OUT, 'cli', 'winnow.js'), args);
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

export function runApp({ executable }: ElectronRuntime, args: readonly string[]): Promise<number> {
  // Chromium refuses to start its sandbox as root.
  const sandbox = isRoot() ? ['--no-sandbox'] : [];
  // Given the project's folder, Electron takes the app's name and version from package.json.
  const app = OUT === 'out' ? ROOT : join(OUT, 'desktop', 'main.js');
  // Editors built on Electron leave this set in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return run(executable, [...sandbox, app, ...args], env);
}
