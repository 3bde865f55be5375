import { t } from './messages/index.ts';
import { errorText, Failure, type Problem } from './problem.ts';

/** What to tell the user about anything that was thrown. */
export function explainError(error: unknown): Problem {
  return error instanceof Failure ? error.problem : t.files.unexpected(errorText(error));
}
