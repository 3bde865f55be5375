import type { ListName } from '../../shared/lists.ts';
import { placeOf, type Listed } from './entry.ts';
import { parseListFile, type ListFile } from './list-file.ts';
import { importedEntries, typedEntry } from './new-entries.ts';
import { revise } from './revise.ts';

/** What a list file says, without its YAML. */
export interface Contents {
  entries: Listed[];
  sections: string[];
  warnings: string[];
}

const bare = ({ list, entry, section, note }: Listed): Listed => ({ list, entry, section, note });

function contentsOf({ entries, sections, warnings }: ListFile): Contents {
  return { entries: entries.map(bare), sections, warnings };
}

/** The slow work on lists. Only plain data goes in and out, so that another thread can do it. */
const JOBS = {
  read: (text: string, name: string) => contentsOf(parseListFile(text, name)),

  /** `removed` holds what `placeOf` gives. */
  revise(before: string, name: string, add: Listed[], removed: Set<string>) {
    const remove = (listed: Listed) => removed.has(placeOf(listed));
    const { text, added, file } = revise(before, name, { add, remove });
    return { text, added, ...contentsOf(file) };
  },

  import(bytes: Uint8Array, name: string) {
    const { entries, warnings } = importedEntries(bytes, name);
    return { entries: entries.map(bare), warnings };
  },

  typed: (list: ListName, text: string, note: string) => ({
    entries: [typedEntry(list, text, note)],
  }),
};

export type Jobs = typeof JOBS;

/** What every job gives, beside fields of its own. */
export type Result = Pick<Contents, 'entries'>;

export interface Order {
  job: keyof Jobs;
  args: unknown[];
}

export function carryOut({ job, args }: Order): Result {
  return (JOBS[job] as (...args: unknown[]) => Result)(...args);
}
