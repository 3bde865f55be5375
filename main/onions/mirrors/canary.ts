import { t } from '../../../shared/messages/index.ts';
import type { CanaryState } from '../../../shared/onions.ts';

const DAY_MS = 86_400_000;
const LIFETIME_MS = 14 * DAY_MS;
const PLEDGES = ['I am in control of my PGP key', 'I will update this canary within 14 days'];
/** Proof of work makes a block's hash start with zeros. */
const BLOCK_HASH = /\b0{8}[0-9a-f]{56}\b/i;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = `(?<month>${MONTHS.join('|')})[a-z]{0,6}\\.?`;
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const YEAR = '(?<year>20\\d\\d)';
const TIME = '(?: \\d\\d?:\\d\\d(?::\\d\\d)?(?: [ap]m)?(?: [a-z]{1,5}| [+-]\\d{2,4})?)?';
/** Forms that can be read in one way only, which 01/02/2026 cannot. */
const DATE_FORMS = [
  `${YEAR}[-/.](?<month>\\d\\d?)[-/.]${DAY}`,
  `${MONTH} ${DAY},?${TIME} ${YEAR}`,
  `${DAY}(?: of)?[ -]${MONTH},?[ -]${YEAR}`,
].map((form) => new RegExp(`\\b${form}(?!\\d)`, 'gi'));
const MEANS_TODAY =
  /(?:today(?:['’]s date)?(?: is)?|current date(?: is)?|^date)\W{0,3}(?:[a-z]{3,9},? )?$/i;

export interface Canary {
  state: CanaryState;
  date: number | null;
  problems: string[];
}

interface StatedDate {
  /** The start of that day, in UTC. */
  time: number;
  written: string;
  isToday: boolean;
}

/** Judges the signed text of canary.txt. */
export function readCanary(text: string, signedAt: number, now: number): Canary {
  const say = t.onions.mirrors.canary;
  const lines = text.split(/\r?\n/).map((line) => line.replace(/\s+/g, ' ').trim());
  const prose = lines.join(' ').toLowerCase();
  const dates = lines.flatMap(datesIn).sort((a, b) => a.time - b.time);
  const stated = dates.find((date) => date.isToday) ?? dates[0];
  const hasHash = BLOCK_HASH.test(text);
  // Any other text that the key has signed lately could be served in a canary's place.
  if (!hasHash && !/canary|control/.test(prose) && !stated)
    return { state: 'missing', date: null, problems: [say.notACanary] };

  const problems = PLEDGES.filter((pledge) => !prose.includes(pledge.toLowerCase())).map(say.lacks);
  if (!hasHash) problems.push(say.noBlockHash);
  if (!stated) problems.push(say.noDate);
  else {
    if (!/^\d{4}-\d\d-\d\d$/.test(stated.written)) problems.push(say.dateForm(stated.written));
    if (!stated.isToday && dates.some(({ time }) => time !== stated.time))
      problems.push(say.severalDates(stated.time));
    if (stated.time > signedAt + DAY_MS) problems.push(say.postdated(stated.time, signedAt));
  }
  // A stated date stands for the whole of that day.
  const renewed = Math.min(signedAt, stated ? stated.time + DAY_MS - 1 : Infinity);
  const date = Math.min(signedAt, stated?.time ?? Infinity);
  if (now - renewed <= LIFETIME_MS) return { state: 'fresh', date, problems };
  return { state: 'stale', date, problems: [say.stale(date), ...problems] };
}

function datesIn(line: string): StatedDate[] {
  return DATE_FORMS.flatMap((form) => [...line.matchAll(form)]).flatMap((match) => {
    const { year, month = '', day } = match.groups ?? {};
    const monthIndex = /\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month.toLowerCase());
    const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
    if (date.getUTCMonth() !== monthIndex) return [];
    const before = line.slice(Math.max(0, match.index - 40), match.index);
    return { time: date.getTime(), written: match[0], isToday: MEANS_TODAY.test(before) };
  });
}
