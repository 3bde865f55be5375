/** `node build/run.js icons` draws build/icons/png afresh, after a change to icon.svg. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { trayIcons } from '../icons/tray-icons.ts';
import { ensureDebianPackages } from '../setup/debian.ts';

const FOLDER = 'build/icons/png';

function draw(name: string, svg: string, size: number): void {
  const args = ['--width', String(size), '--output', `${FOLDER}/${name}.png`];
  execFileSync('rsvg-convert', args, { input: svg });
}

ensureDebianPackages('icons');
mkdirSync(FOLDER, { recursive: true });
const icon = readFileSync('build/icons/icon.svg', 'utf8');
for (const size of [16, 32, 48, 64, 128, 256, 512]) draw(`${size}x${size}`, icon, size);
for (const [name, svg] of trayIcons(icon)) draw(name, svg, 64);
