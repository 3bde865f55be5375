import { textOf } from '../store/byte-text.ts';
import { fromLatin1 } from './latin1.ts';

/** One line of a reply, with the data block that followed a `+` line (control-spec 2.3). */
export interface ReplyLine {
  text: string;
  data?: string;
}

export interface Reply {
  status: number;
  lines: ReplyLine[];
}

/** Takes a data block in pieces: whole CRLF lines, one character for each byte, dots doubled. */
export type DataSink = (lines: string) => void;

export class MalformedReply extends Error {
  constructor(readonly line: string) {
    super('Not a control reply');
  }
}
export class OversizedReply extends Error {}

export interface ReplyLimits {
  line: number;
  /** A reply that is kept in memory. */
  reply: number;
  /** A reply that goes to a sink. */
  stream: number;
}

/** What each line costs in memory beyond its text, so that a flood of empty lines counts too. */
const LINE_OVERHEAD = 64;
const END_OF_DATA = '\n.\r\n';

/** Cuts the bytes from a control port into replies, in bounded memory. */
export class ReplyReader {
  private partial = '';
  private lines: ReplyLine[] = [];
  private size = 0;
  private block: { line: ReplyLine; sink: DataSink | undefined; pieces: string[] } | null = null;
  private streamed = 0;

  constructor(
    public limits: ReplyLimits,
    private readonly onReply: (reply: Reply) => void,
    /** Asked as each data block starts. */
    private readonly sinkFor: (status: number) => DataSink | undefined,
  ) {}

  /** Keeps no reference to `chunk`, which the caller may fill again. */
  push(chunk: Buffer): void {
    const end = chunk.lastIndexOf(0x0a) + 1;
    if (end > 0) {
      // The line that straddles two chunks goes alone, since joining copies all that it joins.
      const second = chunk.indexOf(0x0a) + 1;
      const first = this.partial + chunk.toString('latin1', 0, second);
      this.partial = '';
      this.readLines(first);
      this.readLines(chunk.toString('latin1', second, end));
    }
    this.partial += chunk.toString('latin1', end);
    if (this.partial.length > this.limits.line) throw new OversizedReply();
  }

  private readLines(text: string): void {
    for (let at = 0; at < text.length;) {
      at = this.block ? this.readData(this.block, text, at) : this.readLine(text, at);
    }
  }

  private readLine(text: string, at: number): number {
    const next = text.indexOf('\n', at) + 1;
    const raw = text.slice(at, text[next - 2] === '\r' ? next - 2 : next - 1);
    if (!/^\d{3}[ +-]/.test(raw)) throw new MalformedReply(raw);
    this.count(raw.length + LINE_OVERHEAD);
    const status = Number(raw.slice(0, 3));
    const line = { text: textOf(Buffer.from(raw.slice(4), 'latin1')) };
    this.lines.push(line);
    if (raw[3] === '+') this.block = { line, sink: this.sinkFor(status), pieces: [] };
    if (raw[3] === ' ') {
      const lines = this.lines;
      this.lines = [];
      this.size = this.streamed = 0;
      this.onReply({ status, lines });
    }
    return next;
  }

  private readData(block: NonNullable<typeof this.block>, text: string, at: number): number {
    const last = text.startsWith('.\r\n', at) ? at : text.indexOf(END_OF_DATA, at) + 1 || -1;
    const piece = text.slice(at, last < 0 ? undefined : last);
    if (block.sink) {
      this.streamed += piece.length;
      if (this.streamed > this.limits.stream) throw new OversizedReply();
      if (piece) block.sink(piece);
    } else {
      this.count(piece.length);
      block.pieces.push(piece);
    }
    if (last < 0) return text.length;
    const data = block.pieces.join('').replace(/(^|\n)\./g, '$1');
    block.line.data = fromLatin1(data.replaceAll('\r\n', '\n').replace(/\n$/, ''));
    this.block = null;
    return last + '.\r\n'.length;
  }

  private count(bytes: number): void {
    this.size += bytes;
    if (this.size > this.limits.reply) throw new OversizedReply();
  }
}
