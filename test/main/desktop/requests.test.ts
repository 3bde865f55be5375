import { expect, test, vi } from 'vitest';
import { PageRequests } from '../../../main/desktop/requests.ts';
import { Failure } from '../../../shared/problem.ts';

function page(handlers = {}) {
  const listeners = new Set();
  const sent = [];
  const topics = {
    current: () => 'now',
    subscribe: (_topic, listener) => (listeners.add(listener), () => listeners.delete(listener)),
  };
  return {
    requests: new PageRequests(handlers, topics, (...message) => sent.push(message.join(' '))),
    publish: (value) => listeners.forEach((listener) => listener(value)),
    sent,
  };
}

test('a handler sees only input that the schema has parsed', async () => {
  const connect = vi.fn();
  const { requests } = page({ connect });
  expect(await requests.answer('call', 'connect', { password: 7 })).toMatchObject({ ok: false });
  await requests.answer('call', 'connect', { password: 'secret', extra: true });
  expect(connect.mock.calls).toEqual([[{ password: 'secret' }]]);
});

test('a failure becomes an answer', async () => {
  const problem = { code: 'floor', cause: 'Too few.', next: 'Choose less.' };
  const { requests } = page({ apply: () => Promise.reject(new Failure(problem)) });
  expect(await requests.answer('call', 'apply', 3)).toEqual({ ok: false, problem });
});

test('a topic is sent once for each change, and only while subscribed', async () => {
  const { requests, publish, sent } = page();
  publish('before');
  await requests.answer('subscribe', 'toString');
  await requests.answer('subscribe', 'circuits');
  await requests.answer('subscribe', 'circuits');
  publish('during');
  requests.unsubscribeAll();
  publish('after');
  expect(sent).toEqual(['circuits "now"', 'circuits "now"', 'circuits "during"']);
});
