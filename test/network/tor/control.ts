import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';

/** Just enough of the control protocol to judge Winnow without using Winnow's own client. */
export class Control {
  /** Every asynchronous event line so far, without its `650 `. */
  readonly events: string[] = [];
  readonly #lines: AsyncIterator<string, undefined>;
  readonly #socket: Socket;

  private constructor(socket: Socket) {
    this.#socket = socket;
    const reader = createInterface({ input: socket, crlfDelay: Infinity });
    reader.on('line', (line) => {
      if (line.startsWith('650 ')) this.events.push(line.slice(4));
    });
    this.#lines = reader[Symbol.asyncIterator]();
  }

  static async open(path: string, cookieFile: string): Promise<Control> {
    const socket = connect(path);
    await once(socket, 'connect');
    const control = new Control(socket);
    await control.send(`AUTHENTICATE ${readFileSync(cookieFile, 'hex')}`);
    return control;
  }

  /** Returns the reply's lines without their status codes, and throws if tor refuses. */
  async send(command: string): Promise<string[]> {
    this.#socket.write(`${command}\r\n`);
    const reply: string[] = [];
    for (;;) {
      const line = await this.#nextLine();
      if (line.startsWith('650')) continue;
      reply.push(line.slice(4));
      if (line[3] === '+') {
        for (let data; (data = await this.#nextLine()) !== '.';) reply.push(data);
      } else if (line[3] === ' ') {
        if (line.startsWith('2')) return reply;
        throw new Error(`tor answered ${line}`);
      }
    }
  }

  close(): void {
    this.#socket.destroy();
  }

  async #nextLine(): Promise<string> {
    const { value } = await this.#lines.next();
    if (value === undefined) throw new Error('tor closed the control connection.');
    return value;
  }
}
