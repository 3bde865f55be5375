import { endingOf, USER_LIMIT } from './address-parts.ts';
import { couldBeProse } from './prose.ts';
import type { Reading } from './readings.ts';
import { isKnownEnding } from './vocabulary.ts';

const NAME = String.raw`(?:[\w ./'-]{1,80} (?=<))?`;
const USER = String.raw`[\w+-]{1,40}(?:\.[\w+-]{1,20}){0,4}`;
const AT = String.raw`@|\[\]| at | ?[[({<](?:at|@)[\])}>] ?`;
const STAND_IN_DOT = String.raw` dot | ?[[({<](?:dot|\.)[\])}>] ?`;
const DOMAIN = String.raw`(?:[a-z0-9][a-z0-9-]{0,62}(?:\.|${STAND_IN_DOT})){1,3}[a-z]{2,7}`;

const USUAL_FORM = new RegExp(`^${NAME}<?(${USER})(${AT})(${DOMAIN})>?$`);
const STAND_IN_DOTS = new RegExp(STAND_IN_DOT, 'g');
const NEEDS_A_CLOSER_LOOK = /spam|remove|delete|dot[._-]|[._-]dot/;

/** A short cut for the few forms that most operators use, alone or as `Name <…>`. */
export function readUsualForm(text: string): Reading | null {
  const lower = text.toLowerCase();
  const match = USUAL_FORM.exec(lower);
  if (!match || NEEDS_A_CLOSER_LOOK.test(lower)) return null;
  // Destructuring is slow until V8 has warmed up, and this runs once for each operator.
  const user = match[1] ?? '';
  const written = match[3] ?? '';
  const domain = written.replace(STAND_IN_DOTS, '.');
  if (match[2] === ' at ' && couldBeProse(user, domain, domain !== written)) return null;
  return isKnownEnding(endingOf(domain)) && user.length <= USER_LIMIT ? { user, domain } : null;
}
