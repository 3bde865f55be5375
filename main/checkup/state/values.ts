/** `2026-01-31 12:00:00` or `2026-01-31T12:00:00`, which tor always writes in UTC. */
export function parseTime(text: string | undefined): number | null {
  const match = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)$/.exec(text ?? '');
  const time = match ? Date.parse(`${match[1] ?? ''}T${match[2] ?? ''}Z`) : NaN;
  return Number.isNaN(time) ? null : time;
}

export function isoTime(text: string | undefined): string | null {
  const time = parseTime(text);
  return time === null ? null : new Date(time).toISOString().replace('.000', '');
}

export function parseAmount(text: string | undefined): number | null {
  return /^\d{1,20}(?:\.\d{1,20})?$/.test(text ?? '') ? Number(text) : null;
}
