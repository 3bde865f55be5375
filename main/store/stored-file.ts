import { rename, rm } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { z } from 'zod';
import { jsonPieces } from '../../shared/json-pieces.ts';
import { t } from '../../shared/messages/index.ts';
import { Failure, type Problem } from '../../shared/problem.ts';
import { writeAtomically } from './atomic-write.ts';
import { withLock } from './lock.ts';
import { nullIfMissing, readBytes } from './read-text.ts';

const SIZE_LIMIT = 64 * 2 ** 20;
const envelope = z.object({ version: z.int().positive(), data: z.unknown().optional() });

export interface StoredFormat<T> {
  version: number;
  schema: z.ZodType<T>;
  empty: () => T;
  /** Keep a spare copy beside it, for data that cannot be fetched again. */
  precious: boolean;
}

type Loaded<T> = { value: T } | 'missing' | 'damaged';

/**
 * A private JSON file, `{ version, data }`. A file from a newer Winnow is refused and never
 * overwritten. A damaged one is replaced by its spare, or else set aside.
 */
export class StoredFile<T> {
  constructor(
    readonly path: string,
    private readonly format: StoredFormat<T>,
    private readonly warn: (problem: Problem) => void = () => undefined,
  ) {}

  private get copies(): string[] {
    return this.format.precious ? [this.path, `${this.path}.spare`] : [this.path];
  }

  async read(): Promise<T> {
    const damaged: string[] = [];
    for (const copy of this.copies) {
      const loaded = await this.load(copy);
      if (typeof loaded === 'object') return loaded.value;
      if (loaded === 'damaged') damaged.push(copy);
    }
    if (this.format.precious && damaged.length > 0) {
      const suffix = `.damaged-${Date.now()}`;
      for (const copy of damaged) await rename(copy, copy + suffix).catch(() => undefined);
      this.warn(t.files.damaged(this.path, `${damaged[0] ?? this.path}${suffix}`));
    }
    return this.format.empty();
  }

  /** Changes the newest stored value, safely beside other processes. */
  update(change: (value: T) => T): Promise<T> {
    return this.transact(async (value, save) => {
      const changed = change(value);
      await save(changed);
      return changed;
    });
  }

  /** Holds the file for work that saves more than once, or acts between saves. */
  transact<R>(work: (value: T, save: (value: T) => Promise<void>) => Promise<R>): Promise<R> {
    const save = async (data: T) => {
      const pieces: Buffer[] = [];
      for (const piece of jsonPieces({ version: this.format.version, data })) {
        pieces.push(Buffer.from(piece));
        await nextTurn();
      }
      const bytes = Buffer.concat(pieces);
      // The spare goes first: if its write fails, the file that is read first is unchanged.
      for (const copy of this.copies.reverse()) await writeAtomically(copy, bytes);
    };
    return withLock(this.path, async () => work(await this.read(), save));
  }

  async remove(): Promise<void> {
    for (const copy of this.copies.reverse()) await rm(copy, { force: true });
  }

  private async load(path: string): Promise<Loaded<T>> {
    const bytes = await readBytes(path, SIZE_LIMIT).catch(nullIfMissing);
    if (!bytes) return 'missing';
    await nextTurn();
    let stored;
    try {
      stored = envelope.parse(JSON.parse(bytes.toString()));
    } catch {
      return 'damaged';
    }
    if (stored.version > this.format.version) throw new Failure(t.files.newer(path));
    const parsed = this.format.schema.safeParse(stored.data);
    return parsed.success ? { value: parsed.data } : 'damaged';
  }
}
