import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import type { Problem } from '../../../shared/problem.ts';
import { StoredFile } from '../../store/stored-file.ts';

const schema = z.record(
  z.string(),
  z.object({ listSignedAt: z.number(), revoked: z.array(z.string()) }),
);

/**
 * What a site must not be able to take back about a key that the user vouched for. It names no
 * site, and names keys only by digest, so it may hold the key of a site that is not saved.
 */
export type KeyHistory = z.infer<typeof schema>;

export interface KeyNews {
  fingerprint: string;
  /** 0 when it signed no list. */
  listSignedAt: number;
  /** Its own fingerprint, or its subkeys'. */
  revoked: string[];
}

export function keyHistoryFile(
  dataDir: string,
  warn?: (problem: Problem) => void,
): StoredFile<KeyHistory> {
  const format = { version: 1, schema, empty: () => ({}), precious: true };
  return new StoredFile(join(dataDir, 'key-history.json'), format, warn);
}

const digest = (fingerprint: string) => createHash('sha256').update(fingerprint).digest('hex');

export function newestListBy(history: KeyHistory, fingerprint: string): number {
  return history[digest(fingerprint)]?.listSignedAt ?? 0;
}

export function wasRevoked(history: KeyHistory, fingerprint: string, part: string): boolean {
  return history[digest(fingerprint)]?.revoked.includes(digest(part)) ?? false;
}

export function withNews(history: KeyHistory, news: readonly KeyNews[]): KeyHistory {
  const changed = { ...history };
  for (const { fingerprint, listSignedAt, revoked } of news) {
    const before = changed[digest(fingerprint)];
    changed[digest(fingerprint)] = {
      listSignedAt: Math.max(listSignedAt, before?.listSignedAt ?? 0),
      revoked: [...new Set([...(before?.revoked ?? []), ...revoked.map(digest)])],
    };
  }
  return changed;
}

export function withoutKeys(history: KeyHistory, fingerprints: readonly string[]): KeyHistory {
  const gone = new Set(fingerprints.map(digest));
  return Object.fromEntries(Object.entries(history).filter(([key]) => !gone.has(key)));
}
