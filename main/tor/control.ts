import { t } from '../../shared/messages/index.ts';
import { Failure, type Problem } from '../../shared/problem.ts';
import { unquote } from './arguments.ts';
import type { Channel } from './channel.ts';
import { commandLine, setConfWords, type Word } from './command-line.ts';
import type { Endpoint } from './endpoint.ts';
import type { DataSink, Reply, ReplyLine } from './reply-reader.ts';

/** Tor answered a command with an error. */
export class ControlRefusal extends Failure {
  readonly status: number;

  constructor(command: string, reply: Reply) {
    const answer = reply.lines[0]?.text ?? '';
    const filtered = reply.status === 510 && /filter/i.test(answer);
    super(filtered ? t.connection.filtered : t.connection.refused(command, answer.slice(0, 300)));
    this.status = reply.status;
  }
}

/** For `catch`: turns "tor does not have that" into `null`. A filter's refusal still throws. */
export function nullIfUnavailable(error: unknown): null {
  if (error instanceof ControlRefusal && error.problem.code !== 'filtered') return null;
  throw error;
}

export interface TorEvent {
  name: string;
  /** The first line, after the name. */
  text: string;
  lines: ReplyLine[];
}
type Listener = (event: TorEvent) => void;

function splitAssignment({ text }: ReplyLine): [key: string, value: string | undefined] {
  const at = text.indexOf('=');
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

/** The commands and events of control-spec that Winnow uses. */
export class TorControl {
  /** Resolves, with the reason, when the connection ends. */
  readonly closed: Promise<Problem>;
  readonly endpoint: Endpoint;
  private readonly listeners = new Map<string, Set<Listener>>();
  private subscribing: Promise<unknown> = Promise.resolve();
  private subscribed = '';

  constructor(private readonly channel: Channel) {
    this.closed = channel.closed;
    this.endpoint = channel.endpoint;
    channel.onEvent = ({ lines }) => {
      const first = lines[0]?.text ?? '';
      const [name = ''] = first.split(' ', 1);
      const event = { name, text: first.slice(name.length + 1), lines };
      for (const listener of this.listeners.get(name) ?? []) listener(event);
    };
  }

  send(command: string, ...words: Word[]): Promise<Reply> {
    return this.request([command, ...words]);
  }

  async getInfo(key: string): Promise<string> {
    const value = (await this.getInfos([key])).get(key);
    if (value === undefined) throw new Failure(t.connection.notTor(this.channel.address));
    return value;
  }

  async getInfos(keys: readonly string[]): Promise<Map<string, string>> {
    const values = new Map<string, string>();
    for (const line of (await this.send('GETINFO', ...keys)).lines) {
      const [key, value] = splitAssignment(line);
      if (value !== undefined) values.set(key, line.data ?? value);
    }
    return values;
  }

  /** For documents too large to hold: hands them over in pieces as they arrive. */
  async streamInfo(key: string, sink: DataSink): Promise<void> {
    await this.request(['GETINFO', key], sink);
  }

  /** Each option's values, under the name as asked for; none when it is not set. */
  async getConf(...keys: string[]): Promise<Map<string, string[]>> {
    const answers = (await this.send('GETCONF', ...keys)).lines.map(splitAssignment);
    const valuesOf = (key: string) =>
      answers.flatMap(([name, value]) =>
        value && name.toLowerCase() === key.toLowerCase() ? unquote(value) : [],
      );
    return new Map(keys.map((key) => [key, valuesOf(key)]));
  }

  /** All or nothing. An empty value clears its option. */
  async setConf(settings: Readonly<Record<string, string>>): Promise<void> {
    await this.request(setConfWords(settings));
  }

  async signal(name: string): Promise<void> {
    await this.send('SIGNAL', name);
  }

  /** Resolves, once tor has agreed, to the way to stop listening. */
  async on(name: string, listener: Listener): Promise<() => void> {
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    const stop = () => {
      listeners.delete(listener);
      this.subscribe().catch(() => undefined); // At worst, tor sends events that nobody reads.
    };
    try {
      await this.subscribe(name);
    } catch (error) {
      listeners.delete(listener);
      throw error;
    }
    return stop;
  }

  close(): void {
    this.channel.close();
  }

  /** One refused event fails a whole SETEVENTS, so new names are added one at a time. */
  private subscribe(added?: string): Promise<void> {
    const update = async () => {
      const wanted = new Set([...this.subscribed.split(' '), added ?? '']);
      const names = [...wanted].filter((name) => this.listeners.get(name)?.size);
      if (names.join(' ') === this.subscribed) return;
      await this.send('SETEVENTS', ...names);
      this.subscribed = names.join(' ');
    };
    const done = this.subscribing.then(update, update);
    this.subscribing = done;
    return done;
  }

  private async request(words: Word[], sink?: DataSink): Promise<Reply> {
    const line = commandLine(words);
    const reply = await this.channel.request(line, sink);
    if (reply.status < 200 || reply.status > 299) {
      throw new ControlRefusal(line.split(/\s/, 1).join(), reply);
    }
    return reply;
  }
}
