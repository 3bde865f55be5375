import { t } from '../../shared/messages/index.ts';
import type { Problem } from '../../shared/problem.ts';
import type { Session } from '../engine/session.ts';
import {
  survey,
  unattended,
  type FreshSurvey,
  type SurveyOptions,
} from '../engine/survey/survey.ts';
import type { Invocation } from './command.ts';

const say = t.cli.contactsHeldBack;

/** A terminal has none of Home's buttons, so the next step is another. */
export function forScripts(problem: Problem): Problem {
  return problem.code === 'contacts-held-back' ? { ...problem, next: say.howTo } : problem;
}

/** A survey that shows its progress, and asks about a doubtful answer if someone is there. */
export async function surveyFor(
  invocation: Invocation,
  session: Session,
  options: Pick<SurveyOptions, 'download' | 'countries'> = {},
): Promise<FreshSurvey> {
  const found = await survey(session, {
    ...options,
    signal: invocation.signal,
    onProgress: (progress) => invocation.progress(progress),
    consent: async (question) => {
      if (question.about !== 'contacts') return unattended(session, question);
      invocation.warn(question.problem.cause);
      const answer = await invocation.ask(say.ask);
      if (answer === null) invocation.warn(say.howTo);
      return /^\s*y(es)?\s*$/i.test(answer ?? '');
    },
  });
  if (found.question && found.question.about !== 'contacts')
    invocation.options.warn(found.question.problem);
  return found;
}
