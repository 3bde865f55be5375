import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';

const MISTAKE_LIMIT = 6;
const WARNING_LIMIT = 20;

/** What is wrong in one file, by line. A few mistakes are gathered, so that one pass fixes them. */
export class Findings {
  readonly warnings: string[] = [];
  private readonly mistakes: string[] = [];

  constructor(private readonly name: string) {}

  warn(line: number, text: string): void {
    if (this.warnings.length < WARNING_LIMIT) this.warnings.push(t.lists.at(this.name, line, text));
  }

  mistake(line: number, text: string): void {
    if (this.mistakes.length + 1 === MISTAKE_LIMIT) throw this.fatal(line, text);
    this.mistakes.push(t.lists.at(this.name, line, text));
  }

  fatal(line: number, text: string): Failure {
    return new Failure(t.lists.broken([...this.mistakes, t.lists.at(this.name, line, text)]));
  }

  /** Skipping a bad entry would leave a relay in use that the user believes blocked. */
  throwIfBroken(): void {
    if (this.mistakes.length > 0) throw new Failure(t.lists.broken(this.mistakes));
  }
}
