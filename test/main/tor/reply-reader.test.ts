import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MalformedReply, OversizedReply, ReplyReader } from '../../../main/tor/reply-reader.ts';

const LIMITS = { line: 1000, reply: 100_000, stream: 200_000 };

function read(pieces, sink = undefined) {
  const replies = [];
  const reader = new ReplyReader(
    LIMITS,
    (reply) => replies.push(reply),
    () => sink,
  );
  for (const piece of pieces) reader.push(Buffer.from(piece));
  return replies;
}

const line = fc.string({ unit: fc.constantFrom('.', '250 OK', ' ', 'é', '\u2028', 'a', '=') });
const replies = fc.array(
  fc.record({
    status: fc.constantFrom(250, 552, 650),
    lines: fc
      .array(
        fc.record(
          { text: line, data: fc.array(line, { minLength: 1 }).map((lines) => lines.join('\n')) },
          { requiredKeys: ['text'] },
        ),
      )
      .map((lines) => [...lines, { text: 'OK' }]),
  }),
  { maxLength: 3 },
);

function write({ status, lines }) {
  const dotted = (data) =>
    data
      .split('\n')
      .map((each) => `${each.startsWith('.') ? '.' : ''}${each}\r\n`)
      .join('');
  return lines
    .map(({ text, data }, at) => {
      if (data !== undefined) return `${status}+${text}\r\n${dotted(data)}.\r\n`;
      return `${status}${at < lines.length - 1 ? '-' : ' '}${text}\r\n`;
    })
    .join('');
}

test('replies read back as written, however the bytes are cut', () => {
  fc.assert(
    fc.property(replies, fc.integer({ min: 1, max: 50 }), (written, size) => {
      const bytes = Buffer.from(written.map(write).join(''));
      const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      expect(read(pieces)).toEqual(written);
    }),
  );
});

test('any bytes give replies or one of the two errors', () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(fc.uint8Array(), fc.constantFrom('250+a\r\n', '.\r\n', '250 OK\r\n', '\n')),
      ),
      (pieces) => {
        try {
          for (const { status } of read(pieces)) expect(status).toBeLessThan(1000);
        } catch (error) {
          expect([MalformedReply, OversizedReply]).toContain(error.constructor);
        }
      },
    ),
  );
});

test('a sink gets whole lines, and the reply keeps none of them', () => {
  const seen = [];
  const [reply] = read(['250+ns/all=\r\nr one\r\nr t', 'wo\r\n.\r\n250 OK\r\n'], (lines) =>
    seen.push(lines),
  );
  expect(seen).toEqual(['r one\r\n', 'r two\r\n']);
  expect(reply.lines[0].data).toBe('');
});

test.each([
  ['a line', ['250 ', 'a'.repeat(2000)], undefined],
  ['empty lines', Array(5000).fill('250-\r\n'), undefined],
  ['a data block', ['250+a\r\n', ...Array(5000).fill(`${'a'.repeat(50)}\r\n`)], undefined],
  ['a stream', ['250+a\r\n', ...Array(5000).fill(`${'a'.repeat(50)}\r\n`)], () => undefined],
])('%s without end is refused', (_, pieces, sink) => {
  expect(() => read(pieces, sink)).toThrow(OversizedReply);
});
