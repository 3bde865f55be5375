import { setImmediate as nextTurn } from 'node:timers/promises';
import { t } from '../../shared/messages/index.ts';
import { RequestFailure } from '../net/request-failure.ts';
import { TorHttp, type TorHttpOptions } from '../net/tor-http.ts';

/** After decompression. The public network comes to under 3 MiB. */
const SIZE_LIMIT = 16 * 2 ** 20;
/** One exit may be broken, or blocked by the site. */
const TRIES = 2;
const NOT_MODIFIED = 304;
/** Anything else that the server sent would come back to it as a cookie. */
const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/;
const RELAY_MARK = '"fingerprint"';

export interface Download {
  document: string;
  lastModified: string | null;
}

export interface DetailsRequest extends TorHttpOptions {
  /** Of the answer in hand. */
  lastModified: string | null;
  signal?: AbortSignal;
  /** Told how many relays have arrived. */
  onProgress: (relays: number) => void;
}

async function tryCircuit(
  http: TorHttp,
  circuit: number,
  url: URL,
  { lastModified, signal, onProgress }: DetailsRequest,
): Promise<Download | 'unchanged'> {
  let relays = 0;
  onProgress(relays);
  const response = await http.request(url, {
    limit: SIZE_LIMIT,
    headers: lastModified ? { 'if-modified-since': lastModified } : {},
    circuit,
    signal,
    gzip: true,
    patient: true,
    onBody: (chunk) => onProgress((relays += chunk.toString().split(RELAY_MARK).length - 1)),
  });
  const { status, body } = response;
  if (status === NOT_MODIFIED && lastModified) return 'unchanged';
  if (status !== 200) throw new RequestFailure('unreachable', t.survey.status(status));
  const date = response.lastModified ?? '';
  return { document: body.toString(), lastModified: HTTP_DATE.test(date) ? date : null };
}

/** Asks through tor, on circuits that nothing else uses. This module loads the network libraries. */
export async function requestDetails(
  url: URL,
  request: DetailsRequest,
): Promise<Download | 'unchanged'> {
  const http = new TorHttp(request);
  // Reading the built-in CAs has used up this turn.
  await nextTurn();
  for (let tries = 1; ; tries++) {
    try {
      return await tryCircuit(http, tries, url, request);
    } catch (error) {
      const mayMend = error instanceof RequestFailure && error.kind === 'unreachable';
      if (!mayMend || tries === TRIES) throw error;
    }
  }
}
