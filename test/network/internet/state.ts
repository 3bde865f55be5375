import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, writeJson, type Layout } from '../layout.ts';
import { USUAL_BEHAVIOUR, type SiteBehaviour } from '../roster.ts';
import { readIfPresent } from '../tor/directory.ts';

/** What tests and the servers tell each other. It lives in files, so any process can take part. */

export interface SeenRequest {
  readonly kind: 'http' | 'dns';
  /** The site, or the resolver that was asked. */
  readonly host: string;
  /** The URL's path, or the queried name in lower case. */
  readonly path: string;
  readonly recordType?: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  /** The exit's address. */
  readonly from: string;
  /** The address that was dialled, which identifies the client. */
  readonly view: string;
}

/** A string is served as text/plain with status 200. */
export type HostedFile =
  | string
  | { readonly body?: string; readonly status?: number; readonly headers?: Record<string, string> };

/** By path, such as `/mirrors.txt`. The path `*` stands in for the 404 page. */
export type HostedFiles = Readonly<Record<string, HostedFile>>;

export const EVERY_VIEW = 'all';

export class InternetState {
  constructor(private readonly layout: Layout) {}

  record(request: Omit<SeenRequest, 'time'>): void {
    appendFileSync(this.layout.requestLog, `${JSON.stringify({ ...request, time: Date.now() })}\n`);
  }

  requests(): SeenRequest[] {
    const wholeLines = readIfPresent(this.layout.requestLog).split('\n').slice(0, -1);
    return wholeLines.map((line) => JSON.parse(line) as SeenRequest);
  }

  behaviour(view: string, domain: string): SiteBehaviour {
    const override = [view, EVERY_VIEW]
      .map((viewer) => this.#behaviourFile(viewer, domain))
      .find((file) => existsSync(file));
    if (override !== undefined) return readJson(override) as SiteBehaviour;
    return USUAL_BEHAVIOUR[domain] ?? 'honest';
  }

  setBehaviour(view: string, domain: string, behaviour: SiteBehaviour | 'usual'): void {
    const file = this.#behaviourFile(view, domain);
    if (behaviour === 'usual') rmSync(file, { force: true });
    else writeJson(file, behaviour);
  }

  files(host: string): HostedFiles | undefined {
    const file = this.#hostedFile(host);
    return existsSync(file) ? (readJson(file) as HostedFiles) : undefined;
  }

  setFiles(host: string, files: HostedFiles | null): void {
    if (files === null) rmSync(this.#hostedFile(host), { force: true });
    else writeJson(this.#hostedFile(host), files);
  }

  #behaviourFile(view: string, domain: string): string {
    return join(this.layout.behaviours, `${view}-${encodeURIComponent(domain)}.json`);
  }

  #hostedFile(host: string): string {
    return join(this.layout.hosted, `${encodeURIComponent(host)}.json`);
  }
}
