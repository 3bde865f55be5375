// Runs build/tasks/TASK.ts. Usage: node build/run.js TASK [arguments]
// A task is a plain script, which finds its arguments in process.argv.slice(2).
// This file and its imports are JavaScript because they run before any package is installed.
import { readdirSync } from 'node:fs';
import { ensureNpmPackages } from './setup/npm.js';
import { ROOT } from './setup/places.js';
import { SetupError } from './setup/setup-error.js';

const folder = new URL('tasks/', import.meta.url);
const tasks = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const [task = ''] = process.argv.splice(2, 1);
if (!tasks.includes(task)) {
  console.error(`Usage: node build/run.js ${tasks.join('|')} [arguments]`);
  process.exit(2);
}

try {
  process.chdir(ROOT);
  ensureNpmPackages();
  // The task runs in this process, so whatever it ties to its own life ends with ours.
  const { register } = await import('tsx/esm/api');
  register();
  await import(new URL(`${task}.ts`, folder).href);
} catch (error) {
  console.error(error instanceof Error && error.name === SetupError.name ? error.message : error);
  process.exit(1);
}
