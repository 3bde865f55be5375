import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { commandLine, setConfWords } from '../../tor/command-line.ts';
import { ControlRefusal } from '../../tor/control.ts';
import { breathe } from '../breathe.ts';
import { quietDeadline, quietMoment } from '../circuits/quiet-moment.ts';
import { readEntryGuards } from './guards.ts';
import { journalOf, type Applied } from './journal.ts';
import { propose, type Proposal, type Request } from './propose.ts';
import type { Session } from '../session.ts';
import { changesFrom, readStanding, sameSettings, torHas } from './standing.ts';

export interface Outcome extends Proposal {
  /** Whether anything was sent to tor. */
  sent: boolean;
}

/** Throws if the lists are longer than tor takes in one command. */
export function checkLength({ standing, settings }: Proposal): void {
  commandLine(setConfWords(changesFrom(standing.current, settings)));
}

/** Whether tor's lists or guards are no longer those that the plan was made from. */
async function isOutdated(session: Session, { standing, guards }: Proposal): Promise<boolean> {
  const [same, now] = await Promise.all([
    torHas(session, standing.current),
    readEntryGuards(session),
  ]);
  return !same || [...now.all].some((guard) => !guards.has(guard));
}

async function attempt(
  session: Session,
  request: Request,
  by: Applied['by'],
  approve: (proposal: Proposal) => boolean,
  deadline: number,
): Promise<Outcome> {
  const { file, pid } = await journalOf(session);
  const outcome = await file.transact(async (before, save) => {
    const proposal = await propose(session, request, await readStanding(session, before));
    const { plan, settings, standing, refresh } = proposal;
    const changes = changesFrom(standing.current, settings);
    const sent = Object.keys(changes).length > 0;
    const nothingNew = !sent && refresh && standing.inForce?.by === by;
    await breathe();
    if (plan.refusal || nothingNew || !approve(proposal))
      return { ...proposal, sent: false, renewsLayer2: false };
    await breathe();
    checkLength(proposal);

    const now = Date.now();
    const since = (refresh && standing.inForce?.since) || now;
    const { own } = standing;
    const entry = {
      ...before,
      applied: { policy: plan.policy, by, since, sentAt: now, pid, own, sent: settings },
      ownStrictNodes:
        settings.StrictNodes !== own.StrictNodes || before.ownStrictNodes !== null
          ? own.StrictNodes
          : null,
    };
    await save(entry);
    const undoEntry = async (error: unknown) => {
      if (error instanceof ControlRefusal) await save(before);
      throw error;
    };
    const waited = sent && (await quietMoment(session.tor, deadline));
    if (waited && (await isOutdated(session, proposal))) {
      await save(before);
      return null;
    }
    // Sent together: a crash between the two would leave onion sites hanging.
    await Promise.all([
      sent && session.tor.setConf(changes).catch(undoEntry),
      proposal.renewsLayer2 && session.tor.signal('NEWNYM'),
    ]);
    const after = await readStanding(session, entry);
    if (!sameSettings(after.current, settings)) throw new Failure(t.plan.notTaken);
    return { ...proposal, standing: after, sent };
  });
  return outcome ?? attempt(session, request, by, approve, deadline);
}

/**
 * Journals a plan, sends it and reads it back; `standing` is then the new one. A plan that the
 * floor refuses, or that `approve` turns down, is returned unsent.
 */
export async function applyPlan(
  session: Session,
  request: Request,
  by: Applied['by'],
  approve: (proposal: Proposal) => boolean = () => true,
): Promise<Outcome> {
  return attempt(session, request, by, approve, quietDeadline());
}
