import { join } from 'node:path';
import { z } from 'zod';
import { StoredFile } from '../../store/stored-file.ts';

const schema = z
  .object({
    /** What was requested. */
    url: z.string(),
    /** Onionoo is not asked again before this. */
    nextAt: z.number(),
    /** The last answer that was taken, as it came. */
    document: z.string(),
    lastModified: z.string().nullable(),
    /** The share of the network that a newer answer would drop, while that answer is held back. */
    heldBack: z.number().nullable(),
    /** The newest answer had hardly any contacts. */
    blanked: z.boolean().default(false),
  })
  .nullable();

export type CachedAnswer = NonNullable<z.infer<typeof schema>>;

export function onionooFile(dataDir: string): StoredFile<CachedAnswer | null> {
  const format = { version: 1, schema, empty: () => null, precious: false };
  return new StoredFile(join(dataDir, 'onionoo.json'), format);
}
