const DIGITS = { s: 2, '×': 2, '%': 2, MiB: 0, ms: 0, kB: 1 };
const WIDTHS = [52, 11, 24, 27];

export const show = (value, unit) =>
  `${value.toFixed(DIGITS[unit]).replace(/^-0$/, '0')}${'×%'.includes(unit) ? '' : ' '}${unit}`;

export const atMost = (value, limit, unit) => ({
  text: `${show(value, unit)}, at most ${limit}${unit === '×' ? unit : ''}`,
  met: value <= limit,
});

export const atLeast = (value, limit, unit) => ({
  text: `${show(value, unit)}, at least ${limit}${unit === '×' ? unit : ''}`,
  met: value >= limit,
});

export const under = (value, limit, unit) => ({
  text: `under ${limit} ${unit}`,
  met: value < limit,
});

export function printColumns(...columns) {
  console.log(
    columns
      .map((text, at) => text.padEnd(WIDTHS[at] ?? 0))
      .join(' ')
      .trimEnd(),
  );
}

/** Prints one figure. One with no `target` is there for information. */
export function report(work, measured, baseline = '', target?) {
  printColumns(work, measured, baseline, target?.text ?? '', target ? verdictOf(target) : '');
  if (target && !target.met) process.exitCode = 1;
}

const verdictOf = ({ met }) => (met ? 'met' : 'NOT MET');
