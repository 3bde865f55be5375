import { addAbortSignal } from 'node:stream';
import type { Contact } from '../../../shared/contact.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { parseContact } from '../../operators/contact.ts';
import { decodeText } from '../../store/read-text.ts';
import type { Command, Invocation } from '../command.ts';
import { contactLines } from '../contact-lines.ts';

/** The whole network's ContactInfo is about 10,000 lines and 1 MiB. */
const INPUT_LIMIT = 32 * 2 ** 20;
const LINE_LIMIT = 250_000;

const words = t.checkup.commands;

async function readInputLines(invocation: Invocation): Promise<string[]> {
  if (process.stdin.isTTY) invocation.info(words.typeContacts);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of addAbortSignal(
    invocation.signal,
    process.stdin,
  ) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > INPUT_LIMIT) throw new Failure(t.files.tooLarge(words.standardInput, INPUT_LIMIT));
    chunks.push(chunk);
  }
  const lines = decodeText(Buffer.concat(chunks), words.standardInput).split('\n', LINE_LIMIT + 2);
  if (lines.at(-1) === '') lines.pop();
  if (lines.length > LINE_LIMIT) {
    throw new Failure(t.checkup.tooManyLines(words.standardInput, LINE_LIMIT));
  }
  return lines;
}

export const command: Command = {
  operands: { usage: '[TEXT]', min: 0, max: 1 },
  description: words.contact,
  examples: [
    "winnow contact 'email:tor[]site.example url:https://site.example proof:uri-rsa ciissversion:2'",
    'winnow contact --json < contacts.txt',
    'winnow contact --check FINGERPRINT',
  ],
  flags: { check: { value: 'FINGERPRINT', help: words.check } },
  async run(invocation) {
    const { operands, flags } = invocation;
    const relay = flags.text('check');
    if (relay !== undefined) {
      if (operands.length > 0) throw new Failure(words.textAndCheck);
      return (await import('../contact-check.ts')).checkContact(relay, invocation);
    }

    const texts = operands.length > 0 ? operands : await readInputLines(invocation);
    const parsed = new Map<string, Contact>();
    const entries = texts.map((text) => {
      const contact = parsed.get(text) ?? parseContact(text);
      parsed.set(text, contact);
      return { text, contact };
    });
    return {
      json: entries.map(({ contact }) => contact),
      get lines() {
        return entries
          .flatMap(({ text, contact }) => ['', ...contactLines(text, contact)])
          .slice(1);
      },
    };
  },
};
