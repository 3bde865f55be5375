import { connect, type Socket } from 'node:net';
import { t } from '../../shared/messages/index.ts';
import { errorCode, Failure, type Problem } from '../../shared/problem.ts';
import { formatEndpoint, reach, type Endpoint } from './endpoint.ts';
import { noPermission } from './permission.ts';
import {
  MalformedReply,
  OversizedReply,
  ReplyReader,
  type DataSink,
  type Reply,
} from './reply-reader.ts';

const MIB = 2 ** 20;
const READ_SIZE = 2 ** 16;
/** Left alone, Node makes 32 reads in a row, and parsing that much stalls the app. */
const READS_PER_TURN = 2;

/** Until it has authenticated us, the other end may be anything. */
const STRANGER = { answerMs: 8000, line: 4096, reply: 16_384, stream: 0 };
const TOR = { answerMs: 30_000, line: 8 * MIB, reply: 32 * MIB, stream: 1024 * MIB };

/** A large document earns more time as it arrives, so that only a trickle counts as a stall. */
const BYTES_FOR_MORE_TIME = MIB;
const EVENT_STATUS = 650;
/** A far greater rate than a busy tor's, sustained for the length of the window. */
const FLOOD = { events: 500_000, windowMs: 10_000 };
const USUAL_SOCKS_PORTS = [9050, 9150];

interface Request {
  resolve: (reply: Reply) => void;
  reject: (error: unknown) => void;
  sink: DataSink | undefined;
}

/** The socket to a control port: pairs commands with replies, and hangs up on nonsense. */
export class Channel {
  /** Resolves, with the reason, when the connection ends for any reason. */
  readonly closed: Promise<Problem>;
  readonly address: string;
  onEvent: (reply: Reply) => void = () => undefined;

  private readonly waiting: Request[] = [];
  private readonly reader: ReplyReader;
  private limits = STRANGER;
  private ending: Problem | null = null;
  private timer: NodeJS.Timeout | undefined;
  private streamed = 0;
  private events = { count: 0, since: 0 };

  private constructor(
    private readonly socket: Socket,
    readonly endpoint: Endpoint,
  ) {
    this.address = formatEndpoint(endpoint);
    this.reader = new ReplyReader(
      STRANGER,
      (reply) => this.receive(reply),
      (status) => this.sinkFor(status),
    );
    socket.on('error', () => undefined); // `close` follows.
    this.closed = new Promise((resolve) => {
      socket.on('close', () => resolve(this.end(this.hungUp())));
    });
  }

  static open(endpoint: Endpoint): Promise<Channel> {
    return reach(endpoint, (at) => Channel.dial(endpoint, at));
  }

  private static dial(endpoint: Endpoint, at: Endpoint): Promise<Channel> {
    const address = formatEndpoint(endpoint);
    return new Promise((resolve, reject) => {
      let channel: Channel | undefined;
      // One buffer serves every read: a new one for each would keep the garbage collector busy.
      const buffer = Buffer.allocUnsafe(READ_SIZE);
      let fullReads = 0;
      const callback = (size: number) => {
        channel?.read(buffer.subarray(0, size));
        if (size < READ_SIZE || ++fullReads % READS_PER_TURN > 0) return true;
        setImmediate(() => socket.resume());
        return false;
      };
      const socket = connect({
        ...at,
        noDelay: true,
        timeout: STRANGER.answerMs,
        onread: { buffer, callback },
      });
      const fail = (problem: Problem) => {
        socket.destroy();
        reject(new Failure(problem));
      };
      socket.once('timeout', () => fail(t.connection.noAnswer(address)));
      socket.once('error', (error) => {
        const denied = errorCode(error) === 'EACCES' || errorCode(error) === 'EPERM';
        fail(denied ? noPermission(address) : t.connection.noTor(address));
      });
      socket.once('connect', () => {
        socket.setTimeout(0).removeAllListeners('error');
        resolve((channel = new Channel(socket, endpoint)));
      });
    });
  }

  markAuthenticated(): void {
    this.limits = this.reader.limits = TOR;
  }

  request(line: string, sink?: DataSink): Promise<Reply> {
    if (this.ending) return Promise.reject(new Failure(this.ending));
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject, sink });
      if (this.waiting.length === 1) this.restartClock();
      this.socket.write(line);
    });
  }

  close(): void {
    this.end(t.connection.lost);
  }

  private read(chunk: Buffer): void {
    try {
      this.reader.push(chunk);
    } catch (error) {
      if (error instanceof OversizedReply) this.end(t.connection.flood(this.address));
      else if (error instanceof MalformedReply) this.end(this.identify(error.line));
      else throw error;
    }
  }

  /** Tor's SOCKS port takes PROTOCOLINFO for HTTP, and says that it is no HTTP proxy. */
  private identify(line: string): Problem {
    return /^HTTP\/1\.\d 501 .*(Tor|SOCKS)/i.test(line)
      ? t.connection.socksPort(this.address)
      : t.connection.notTor(this.address);
  }

  private hungUp(): Problem {
    if (this.limits === TOR) return t.connection.lost;
    const socks = 'port' in this.endpoint && USUAL_SOCKS_PORTS.includes(this.endpoint.port);
    return socks ? t.connection.socksPort(this.address) : t.connection.notTor(this.address);
  }

  private sinkFor(status: number): DataSink | undefined {
    const sink = status === EVENT_STATUS ? undefined : this.waiting[0]?.sink;
    if (!sink) return undefined;
    return (lines) => {
      this.streamed += lines.length;
      if (this.streamed > BYTES_FOR_MORE_TIME) this.restartClock();
      sink(lines);
    };
  }

  private receive(reply: Reply): void {
    if (this.ending) return;
    if (reply.status === EVENT_STATUS && this.limits === TOR) {
      this.countEvent();
      this.onEvent(reply);
      return;
    }
    const request = reply.status === EVENT_STATUS ? undefined : this.waiting.shift();
    if (!request) throw new MalformedReply('');
    this.restartClock();
    request.resolve(reply);
  }

  /** Only events that starve a command are a flood. */
  private countEvent(): void {
    if (this.waiting.length === 0) return;
    const now = performance.now();
    if (now - this.events.since > FLOOD.windowMs) this.events = { count: 0, since: now };
    if (++this.events.count > FLOOD.events) throw new OversizedReply();
  }

  private restartClock(): void {
    clearTimeout(this.timer);
    this.streamed = this.events.count = 0;
    if (this.waiting.length === 0) return;
    this.timer = setTimeout(
      () => this.end(t.connection.noAnswer(this.address)),
      this.limits.answerMs,
    );
  }

  private end(problem: Problem): Problem {
    const ending = (this.ending ??= problem);
    clearTimeout(this.timer);
    this.socket.destroy();
    for (const request of this.waiting.splice(0)) request.reject(new Failure(ending));
    return ending;
  }
}
