import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { createInterface } from 'node:readline';

interface Waiting {
  resolve(reply: string[]): void;
  reject(error: Error): void;
}

/** Just enough of the control protocol to judge Winnow without using Winnow's own client. */
export class Control {
  /** The last line of every asynchronous event so far, without its `650 `. */
  readonly events: string[] = [];
  readonly #socket: Socket;
  readonly #waiting: Waiting[] = [];
  #reply: string[] = [];
  #inData = false;

  private constructor(socket: Socket) {
    this.#socket = socket;
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('line', (line) => {
        this.#read(line);
      })
      .on('error', () => undefined);
    socket.on('error', () => undefined);
    socket.on('close', () => {
      for (const waiting of this.#waiting.splice(0)) waiting.reject(closedError());
    });
  }

  /** `secret` is a cookie in hexadecimal, or a password in quotes. */
  static async open(path: string, secret: string): Promise<Control> {
    const socket = connect(path);
    await once(socket, 'connect');
    const control = new Control(socket);
    await control.send(`AUTHENTICATE ${secret}`);
    return control;
  }

  get closed(): boolean {
    return !this.#socket.writable;
  }

  /** Returns the reply's lines without their status codes, and throws if tor refuses. */
  send(command: string): Promise<string[]> {
    if (this.closed) return Promise.reject(closedError());
    this.#socket.write(`${command}\r\n`);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  close(): void {
    this.#socket.destroy();
  }

  #read(line: string): void {
    if (this.#inData) {
      if (line === '.') this.#inData = false;
      else this.#reply.push(line);
      return;
    }
    this.#reply.push(line.slice(4));
    this.#inData = line[3] === '+';
    if (line[3] !== ' ') return;

    const reply = this.#reply;
    this.#reply = [];
    if (line.startsWith('650')) this.events.push(line.slice(4));
    else if (line.startsWith('2')) this.#waiting.shift()?.resolve(reply);
    else this.#waiting.shift()?.reject(new Error(`tor answered ${line}`));
  }
}

function closedError(): Error {
  return new Error('tor closed the control connection.');
}
