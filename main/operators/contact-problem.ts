import type { ContactProblem } from '../../shared/contact.ts';
import { t } from '../../shared/messages/index.ts';
import { plainText } from '../../shared/plain-text.ts';

type Wording = typeof t.contact.problems;
const wording: { [Code in keyof Wording]: (...details: Parameters<Wording[Code]>) => string } =
  t.contact.problems;

export function contactProblem<Code extends keyof Wording>(
  code: Code,
  ...details: Parameters<Wording[Code]>
): ContactProblem {
  return { code, message: wording[code](...details) };
}

const QUOTE_LENGTH = 60;

/** A relay's own words, fit to appear inside a message. */
export function quoted(text: string): string {
  return `"${plainText(text.slice(0, QUOTE_LENGTH))}${text.length > QUOTE_LENGTH ? '…' : ''}"`;
}
