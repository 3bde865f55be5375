/** A private network of real tor processes. See docs/practice-network.md. */
import { existsSync } from 'node:fs';
import { layoutOf, readJson } from './layout.ts';
import type { Manifest } from './manifest.ts';
import { isAlive } from './namespace.ts';
import { PracticeNetwork } from './network.ts';
import { startNetwork, type NetworkOptions } from './start.ts';

export type { ClientOptions, HeldStream, PracticeClient } from './client.ts';
export type { ConnectionWatch } from './connections.ts';
export type { HostedFile, HostedFiles, OnionooRequest, SeenRequest } from './internet/state.ts';
export type { PracticeNetwork } from './network.ts';
export type { OnionooBehaviour } from './onionoo/server.ts';
export { allowsExiting, passesLevel, type PracticeRelay, type SiteBehaviour } from './roster.ts';
export type { OnionSite, Site } from './sites.ts';
export { startNetwork };

/** Attaches to the running network that WINNOW_PRACTICE names. */
export function practiceNetwork(): PracticeNetwork {
  const dir = process.env.WINNOW_PRACTICE;
  const advice = 'Use `npm test`, or start one with `npx tsx test/network/serve.ts DIR`.';
  if (!dir) throw new Error(`WINNOW_PRACTICE does not name a practice network. ${advice}`);

  const file = layoutOf(dir).manifest;
  const manifest = existsSync(file) ? (readJson(file) as Manifest) : undefined;
  if (!manifest || !isAlive(manifest.host.namespace)) {
    throw new Error(`No practice network is ready in ${dir}. ${advice}`);
  }
  return new PracticeNetwork(manifest);
}

/** Uses the network that WINNOW_PRACTICE names, if it is set, and otherwise starts one. */
export async function attachOrStartNetwork(options?: NetworkOptions): Promise<PracticeNetwork> {
  return process.env.WINNOW_PRACTICE ? practiceNetwork() : startNetwork(options);
}
