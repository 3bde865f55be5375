import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { directoryOf, smallNetwork } from './made-up-directory.ts';

const block = (key, lines) => Buffer.from([`250+${key}=`].concat(lines, '.\r\n').join('\r\n'));

/**
 * A control port on a Unix socket, for faults and for scale. Behaviour is tested on real tor.
 * `intercept(line, socket)` may return a reply to send in place of the usual one ('' for none).
 */
export async function startFakeTor(
  path,
  { relays = smallNetwork(), conf = {}, info = {}, intercept = undefined } = {},
) {
  const sockets = new Map();
  const tor = {
    path,
    intercept,
    commands: [],
    conf: {
      StrictNodes: '0',
      UseBridges: '0',
      FetchUselessDescriptors: '0',
      DataDirectory: `${path}.data`,
      ...conf,
    },
    info: {
      version: '0.4.9.11',
      'status/bootstrap-phase': 'NOTICE BOOTSTRAP PROGRESS=100 TAG=done SUMMARY="Done"',
      'process/pid': '4242',
      'entry-guards': '',
      'circuit-status': '',
      'stream-status': '',
      'net/listeners/socks': '',
      ...info,
    },
    setRelays(present) {
      for (const [key, lines] of Object.entries(directoryOf(present)))
        tor.info[key] = block(key, lines);
    },
    /** Sends an event, such as `SIGNAL RELOAD`, to the controllers that asked for it. */
    emit(text) {
      for (const [socket, names] of sockets)
        if (names.includes(text.split(' ')[0])) socket.write(`650 ${text}\r\n`);
    },
    hangUp: () => sockets.forEach((_, socket) => socket.destroy()),
    async stop() {
      tor.hangUp();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  tor.setRelays(relays);

  const answers = {
    PROTOCOLINFO: () => [
      '250-PROTOCOLINFO 1\r\n250-AUTH METHODS=NULL\r\n250-VERSION Tor="0.4.9.11"\r\n250 OK\r\n',
    ],
    SETEVENTS: (rest, socket) => void sockets.set(socket, rest.split(' ')),
    GETINFO(rest) {
      const keys = rest.split(' ');
      const missing = keys.find((key) => tor.info[key] === undefined);
      if (missing) return [`552 Unrecognized key "${missing}"\r\n`];
      const line = (key, value = tor.info[key]) => {
        if (Buffer.isBuffer(value)) return value;
        return value.includes('\n') ? block(key, value.split('\n')) : `250-${key}=${value}\r\n`;
      };
      return [...keys.map((key) => line(key)), '250 OK\r\n'];
    },
    GETCONF: (rest) =>
      rest
        .split(' ')
        .map(
          (key, at, keys) =>
            `250${at < keys.length - 1 ? '-' : ' '}${key}${tor.conf[key] ? `=${tor.conf[key]}` : ''}\r\n`,
        ),
    SETCONF(rest) {
      for (const [, key, value] of rest.matchAll(/(\w+)(?:="([^"]*)")?/g)) tor.conf[key] = value;
      tor.emit('CONF_CHANGED');
    },
  };

  const server = createServer((socket) => {
    sockets.set(socket, []);
    socket.on('close', () => sockets.delete(socket));
    let turn = Promise.resolve();
    const answer = async (line) => {
      tor.commands.push(line);
      const replacement = await tor.intercept?.(line, socket);
      const [command] = line.split(' ', 1);
      const reply =
        replacement === undefined
          ? answers[command]?.(line.slice(command.length + 1), socket)
          : [replacement];
      for (const piece of reply ?? ['250 OK\r\n']) socket.write(piece);
    };
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('error', () => undefined)
      .on('line', (line) => (turn = turn.then(() => answer(line))));
    socket.on('error', () => undefined);
  });
  await once(server.listen(path), 'listening');
  return tor;
}
