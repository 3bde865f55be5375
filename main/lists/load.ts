import { LIST_SIZE_LIMIT, type ListName } from '../../shared/lists.ts';
import { t } from '../../shared/messages/index.ts';
import type { OnionAddress } from '../../shared/onions.ts';
import { Failure } from '../../shared/problem.ts';
import type { UserLists } from '../cleaning/user-lists.ts';
import { readText } from '../store/read-text.ts';
import type { Listed } from './entry.ts';
import { BAD_LISTS, GOOD_LISTS, sameKey } from './layout.ts';
import { ownPath, readOwnText } from './own-file.ts';

/** A path takes the place of the same part of the app's own file. */
export interface ListSources {
  dataDir: string;
  goodNodes?: string;
  badNodes?: string;
  badSections?: string[];
  trustConfig?: string;
}

export interface LoadedLists {
  lists: UserLists;
  onions: OnionAddress[];
  warnings: string[];
}

interface Part {
  entries: Listed[];
  sections: string[];
  warnings: string[];
}

/** The lists are read again for every plan, and a long one takes half a second to parse. */
const lastParsed = new Map<string, { text: string; part: Part }>();

/** Throws a `Failure` if any file is missing or broken: half a block list is not protection. */
export async function loadLists(sources: ListSources): Promise<LoadedLists> {
  const { dataDir, goodNodes, badNodes, badSections = [], trustConfig } = sources;
  const replaced: ListName[] = [];
  if (goodNodes) replaced.push(...GOOD_LISTS);
  if (badNodes) replaced.push(...BAD_LISTS);
  if (trustConfig) replaced.push('trusted');

  const own = await readOwnLists(dataDir);
  const parts = [{ ...own, entries: own.entries.filter(({ list }) => !replaced.includes(list)) }];
  for (const path of new Set([goodNodes, badNodes])) if (path) parts.push(await readListFile(path));
  if (trustConfig) parts.push(await readTrustConfig(trustConfig));

  const sections = parts.slice(badNodes ? 1 : 0).flatMap((part) => part.sections);
  const isChosen = ({ section }: Listed) =>
    !section || badSections.length === 0 || badSections.some((name) => sameKey(name, section));
  const entries = parts.flatMap((part) => part.entries).filter(isChosen);
  return {
    lists: userListsOf(entries, Boolean(trustConfig)),
    onions: [...new Set(entries.flatMap(({ entry }) => ('address' in entry ? entry.address : [])))],
    warnings: [...parts.flatMap((part) => part.warnings), ...checkSections(badSections, sections)],
  };
}

export async function readOwnLists(dataDir: string): Promise<Part> {
  const { text, warnings } = await readOwnText(dataDir);
  const part = await parse(text, ownPath(dataDir));
  return { ...part, warnings: [...warnings, ...part.warnings] };
}

// The parsers are loaded only when there is something to parse, to keep start-up short.
async function parse(text: string, name: string): Promise<Part> {
  if (!text) return { entries: [], sections: [], warnings: [] };
  const last = lastParsed.get(name);
  if (last?.text === text) return last.part;
  const { parseListFile } = await import('./list-file.ts');
  const { entries, sections, warnings } = parseListFile(text, name);
  const listed = entries.map(({ list, entry, section, note }) => ({ list, entry, section, note }));
  const part = { entries: listed, sections, warnings };
  lastParsed.set(name, { text, part });
  return part;
}

async function readListFile(path: string): Promise<Part> {
  const text = await readText(path, LIST_SIZE_LIMIT);
  // This is what a failed download or copy leaves behind.
  if (!text.trim()) return { entries: [], sections: [], warnings: [t.lists.emptyFile(path)] };
  return parse(text, path);
}

async function readTrustConfig(path: string): Promise<Part> {
  const { parseTrustConfig } = await import('./trust-config.ts');
  const entries = parseTrustConfig(await readText(path, LIST_SIZE_LIMIT), path);
  return { entries, sections: [], warnings: entries.length ? [] : [t.lists.trustsNobody(path)] };
}

/** Warns of each name that matches no section, and refuses when that leaves none in use. */
function checkSections(chosen: string[], known: string[]): string[] {
  const warnings = chosen
    .filter((name) => !known.some((section) => sameKey(section, name)))
    .map((name) => t.lists.unknownSection(name, [...new Set(known)].slice(0, 20)));
  if (known.length > 0 && chosen.length > 0 && warnings.length === chosen.length)
    throw new Failure(t.lists.noSection(warnings.join(' ')));
  return warnings;
}

function userListsOf(entries: Listed[], trustIsSet: boolean): UserLists {
  const on = (name: ListName) =>
    entries.flatMap(({ list, entry }) => (list === name && entry.kind !== 'onion' ? entry : []));
  const trusted = new Set(
    on('trusted').flatMap((entry) => ('domain' in entry ? entry.domain : [])),
  );
  return {
    allow: on('allow'),
    spare: on('spare'),
    block: on('block'),
    blockAsExit: on('blockAsExit'),
    blockInScope: on('blockInScope'),
    trustedOperators: trustIsSet || trusted.size > 0 ? [...trusted] : null,
  };
}
