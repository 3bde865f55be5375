import { Failure, type Problem } from '../../shared/problem.ts';

/** One site's fault, or one circuit's. Trouble with tor itself is a plain `Failure`. */
export class RequestFailure extends Failure {
  constructor(
    /** `unreachable` may go better on another circuit; `unacceptable` is the site's own answer. */
    readonly kind: 'unreachable' | 'unacceptable',
    problem: Problem,
    options?: ErrorOptions,
  ) {
    super(problem, options);
  }
}
