import type { ExportKind } from '../../shared/lists.ts';
import { plainJson } from '../../shared/plain-text.ts';
import type { CleanResult } from './clean-result.ts';
import { contactsYaml } from './contacts.ts';
import { onionooJson } from './onionoo.ts';
import { torrcText } from './torrc.ts';

export function reportText(kind: ExportKind, result: CleanResult, now: Date): string {
  switch (kind) {
    case 'torrc':
      return torrcText(result.settings, now);
    case 'goodContacts':
      return contactsYaml(result, 'good');
    case 'badContacts':
      return contactsYaml(result, 'bad');
    case 'proofFiles':
      return `${plainJson(result.published)}\n`;
    case 'relays':
      return onionooJson(result.relays, now);
  }
}
