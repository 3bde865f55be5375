import { t } from '../../shared/messages/index.ts';
import type { Problem } from '../../shared/problem.ts';

/** Advice for a socket or cookie that the user may not open. Debian's tor has a group for it. */
export function noPermission(path: string): Problem {
  return t.connection.noPermission(path, /^(\/var)?\/run\/tor\//.test(path) ? 'debian-tor' : null);
}
