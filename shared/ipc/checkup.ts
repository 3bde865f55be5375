import { z } from 'zod';
import {
  CHECKED_FILE_LIMIT,
  type Checkup,
  type FileReport,
  type OperatorReport,
  type TorState,
} from '../checkup.ts';
import { intent } from './intent.ts';

export const checkupIntents = {
  checkup: intent(z.void()).returns<Checkup>(),
  /** The running tor's state file. */
  torState: intent(z.void()).returns<TorState>(),
  /** A torrc or state file that the user picked. Main gets its bytes, and opens no file for it. */
  checkFile: intent(
    z.object({
      name: z.string().max(255),
      base64: z.string().max(Math.ceil(CHECKED_FILE_LIMIT / 3) * 4),
    }),
  ).returns<FileReport>(),
  /** By fingerprint or nickname. Asks the operator's site afresh, through tor. */
  checkOperator: intent(z.string().max(200)).returns<OperatorReport>(),
};
