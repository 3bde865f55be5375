import type { FileReport } from '../../../shared/checkup.ts';
import type { checkupIntents } from '../../../shared/ipc/checkup.ts';
import type { Handlers } from '../../../shared/ipc/intent.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { isStateFile, parseState } from '../../checkup/state/state-file.ts';
import { checkTorrcBytes } from '../../checkup/torrc/check-torrc.ts';
import { decodeText } from '../../store/read-text.ts';
import { checkOperator, relayFinder } from '../advice/operator-check.ts';
import { checkRunningTor, readRunningState } from '../advice/tor-checkup.ts';
import type { Workspace } from './workspace.ts';

function checkFile(bytes: Buffer, name: string): FileReport {
  const text = decodeText(bytes, name);
  return isStateFile(text)
    ? { kind: 'state', state: parseState(text, name, Date.now()) }
    : { kind: 'torrc', findings: checkTorrcBytes(bytes, name) };
}

/** The Check-up screen's use cases. */
export function checkupHandlers(workspace: Workspace): Handlers<typeof checkupIntents> {
  return {
    checkup: () => checkRunningTor(workspace.session()),
    torState: () => readRunningState(workspace.session()),
    checkFile: ({ name, base64 }) => checkFile(Buffer.from(base64, 'base64'), name),
    checkOperator: async (name) => {
      const find = relayFinder(name);
      const session = workspace.session();
      const relays = workspace.relays();
      if (relays.length === 0) throw new Failure(t.checkup.operator.noDetails);
      const relay = find(relays);
      const report = await workspace.withProofBook((book) =>
        checkOperator(session, book, relay, relays),
      );
      // A proof that has just been found withdrawn must not go on counting for the level in force.
      await workspace.replan();
      return report;
    },
  };
}
