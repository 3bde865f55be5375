import { expect, test, vi } from 'vitest';
import { connectOrAsk } from '../../../main/cli/connect.ts';
import { openSession } from '../../../main/engine/session.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';

vi.mock('../../../main/engine/session.ts');

const COOKIE = t.connection.cookieOrPassword('/run/tor/cookie', {
  code: 'no-permission',
  command: 'sudo usermod -aG tor "$USER"',
});

async function refusal(problem) {
  vi.mocked(openSession).mockRejectedValueOnce(new Failure(problem));
  return (await connectOrAsk({}, { canAsk: false }).catch((error) => error)).problem;
}

test('with nobody to ask, it says how to give a password', async () => {
  expect((await refusal(t.connection.passwordNeeded)).next).toBe(t.cli.passwordWithoutPrompt);
});

test('an unreadable cookie keeps its advice', async () => {
  const next = `${COOKIE.next}\n${t.cli.ownPasswordWithoutPrompt}`;
  expect(await refusal(COOKIE)).toEqual({ ...COOKIE, next });
});

test('that advice comes before the prompt too', async () => {
  vi.mocked(openSession).mockRejectedValueOnce(new Failure(COOKIE));
  const lines = [];
  const say = (_level, line) => lines.push(line.trim());
  await connectOrAsk({}, { canAsk: true, say, ask: async (prompt) => String(lines.push(prompt)) });
  expect(lines).toEqual([COOKIE.cause, COOKIE.next, COOKIE.command, t.cli.passwordPrompt]);
});
