const USUAL_PARTS = ['unit', 'tor', 'app'] as const;
/** Wine is a large download, so its part runs only when it is named. */
export const PARTS = [...USUAL_PARTS, 'wine'] as const;
export type Part = (typeof PARTS)[number];

export interface TestPlan {
  readonly parts: readonly Part[];
  /** File filters, then options, for each part's runner. */
  readonly runnerArgs: readonly string[];
}

function partOf(file: string): Part | undefined {
  if (file.endsWith('.spec.ts')) return 'app';
  if (file.endsWith('.wine.test.ts')) return 'wine';
  if (file.endsWith('.tor.test.ts')) return 'tor';
  return /\.test\.tsx?$/.test(file) ? 'unit' : undefined;
}

/** Reads `[unit|tor|app|wine]... [FILTER]... [--option]...`. A part with no matching file is left out. */
export function planTests(args: readonly string[], files: readonly string[]): TestPlan {
  const firstOption = args.findIndex((arg) => arg.startsWith('-'));
  const words = firstOption === -1 ? args : args.slice(0, firstOption);
  const named = PARTS.filter((part) => words.includes(part));
  const filters = words
    .filter((word) => !named.some((part) => part === word))
    .map((word) => word.replace(/^\.\//, ''));
  const matching = files.filter(
    (file) => filters.length === 0 || filters.some((filter) => file.includes(filter)),
  );
  return {
    parts: (named.length > 0 ? named : USUAL_PARTS).filter((part) =>
      matching.some((file) => partOf(file) === part),
    ),
    runnerArgs: [...filters, ...args.slice(words.length)],
  };
}
