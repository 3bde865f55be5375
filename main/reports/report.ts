import type { ExportKind } from '../../shared/lists.ts';
import { plainJson } from '../../shared/plain-text.ts';
import { atOnce, type Steps } from '../../shared/steps.ts';
import type { CleanResult } from './clean-result.ts';
import { contactsYamlInSteps } from './contacts.ts';
import { onionooJsonInSteps } from './onionoo.ts';
import { torrcText } from './torrc.ts';

export function* reportInSteps(kind: ExportKind, result: CleanResult, now: Date): Steps<string> {
  switch (kind) {
    case 'torrc':
      return torrcText(result.settings, now);
    case 'goodContacts':
      return yield* contactsYamlInSteps(result, 'good');
    case 'badContacts':
      return yield* contactsYamlInSteps(result, 'bad');
    case 'proofFiles':
      return `${plainJson(result.published)}\n`;
    case 'relays':
      return yield* onionooJsonInSteps(result.relays, now);
  }
}

export const reportText = (kind: ExportKind, result: CleanResult, now: Date): string =>
  atOnce(reportInSteps(kind, result, now));
