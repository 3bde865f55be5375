import { checkup } from './en/checkup.ts';
import { cli } from './en/cli.ts';
import { connection } from './en/connection.ts';
import { contact } from './en/contact.ts';
import { desktop } from './en/desktop.ts';
import { files } from './en/files.ts';
import { lists } from './en/lists.ts';
import { onions } from './en/onions.ts';
import { plan } from './en/plan.ts';
import { proofs } from './en/proofs.ts';
import { survey } from './en/survey.ts';
import { window } from './en/window.ts';

/** Every word that users read. A translation is a folder beside `en/` with this same type. */
export const t = {
  checkup,
  cli,
  connection,
  contact,
  desktop,
  files,
  lists,
  onions,
  plan,
  proofs,
  survey,
  window,
};
export type Catalogue = typeof t;
