import type { Notice } from '../../../shared/app-state.ts';
import { explainError } from '../../../shared/explain-error.ts';
import type { Fingerprint } from '../../../shared/fingerprint.ts';
import type { Policy } from '../../../shared/levels.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure, type Problem } from '../../../shared/problem.ts';
import { urgencyOf } from '../../cleaning/urgency.ts';
import { applyPlan, type Outcome } from '../changes/apply.ts';
import { blockedBridges } from '../changes/blocked-bridges.ts';
import { removeStrayFetchOption, strayFetchOption } from '../changes/fetch-setting.ts';
import { followLayer2Guards } from '../changes/guards.ts';
import { journalOf, type Applied } from '../changes/journal.ts';
import { mendTorrc, watchTorrc } from '../changes/mend-torrc.ts';
import type { Proposal, Request } from '../changes/propose.ts';
import { restore, taintedTorrc, type Restoration } from '../changes/restore.ts';
import type { Session } from '../session.ts';
import { settledStanding, torHas, type Standing } from '../changes/standing.ts';
import { timeToStartupSave } from '../changes/startup-save.ts';

/** Small changes wait at most this long for company. */
const BATCH_MS = 3 * 3_600_000;

export interface KeeperSources {
  /** What to plan from; `null` when nothing is known yet. `complete`: no proofs are awaited. */
  request(policy: Policy): Promise<(Request & { complete: boolean }) | null>;
  changed(): void;
  applied(outcome: Outcome): void | Promise<void>;
  notify(notice: Notice): void;
}

/**
 * `owed`: the wanted policy should be put in force, as after tor's start or reload.
 * `held`: it is in force. `yielded`: someone else has changed the lists, and may keep them.
 */
type Grip = 'owed' | 'held' | 'yielded';

/** Keeps the wanted policy in force in tor, without fighting anyone for it. */
export class Keeper {
  wanted: Policy | null = null;
  grip: Grip = 'owed';
  /** As last read back; `null` while there is no tor. */
  standing: Standing | null = null;
  taintedTorrc: string | null = null;
  /** The torrc of a tor that dials strangers, or will, through an option that no journal owns. */
  strayFetchOption: string | null = null;
  blockedBridges: Problem | null = null;
  /** Why the last attempt did not end with the wanted plan in force. */
  problem: Problem | null = null;
  layer2Guards: ReadonlySet<Fingerprint> = new Set();
  private session: Session | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private checkQueued = false;
  private reloaded = false;
  private startupTimer: NodeJS.Timeout | undefined;
  /** Tells the plan that this keeper holds from another Winnow's for the same policy. */
  private heldPlan: number | null = null;

  constructor(
    private readonly by: Applied['by'],
    private readonly sources: KeeperSources,
  ) {}

  async attach(session: Session): Promise<void> {
    const { tor } = session;
    await watchTorrc(session, () => this.check());
    await tor.on('CONF_CHANGED', () => this.check());
    await tor.on('SIGNAL', ({ text }) => {
      if (text !== 'RELOAD') return;
      this.reloaded = true;
      this.check();
    });
    // A guard that tor has only now begun to use must be marked, and hidden on request.
    await tor.on('GUARD', ({ text }) => text.endsWith(' UP') && this.check());
    this.layer2Guards = await followLayer2Guards(session);
    this.standing = await settledStanding(session);
    const { inForce, lastSent } = this.standing;
    this.grip = inForce && lastSent && inForce.by !== this.by ? 'yielded' : 'owed';
    this.problem = this.heldPlan = null;
    this.session = session;
    this.check();
  }

  detach(): void {
    if (this.wanted && this.grip === 'held') this.sources.notify('protection-lost');
    this.session = this.standing = null;
    this.taintedTorrc = this.strayFetchOption = this.blockedBridges = null;
    this.grip = 'owed';
  }

  /** Something may have changed: reads tor back, and sends a new plan if it is worth it. */
  check(): void {
    if (this.checkQueued) return;
    this.checkQueued = true;
    void this.inTurn(() => {
      this.checkQueued = false;
      return this.reconcile(false);
    });
  }

  /** Events can be withheld, so tor's settings and its torrc are also looked at unprompted. */
  async glance(session: Session): Promise<void> {
    const same = this.standing !== null && (await torHas(session, this.standing.current));
    if (!same || (await taintedTorrc(session)) !== this.taintedTorrc) this.check();
  }

  /** As `check`, for a change that the user made: it is sent however small. */
  replan(): Promise<void> {
    return this.inTurn(() => this.reconcile(true));
  }

  /** Puts a policy in force now, over whatever is there. If it cannot, the old one stays wanted. */
  apply(policy: Policy): Promise<Outcome> {
    return this.inTurn(async () => {
      const session = this.connected();
      const request = await this.sources.request(policy);
      if (!request?.complete) throw new Failure(t.plan.notReady);
      const outcome = await applyPlan(session, request, this.by);
      if (outcome.plan.refusal) throw new Failure(outcome.plan.refusal);
      this.wanted = policy;
      await this.hold(outcome);
      return outcome;
    });
  }

  /** As `release`, on the way out: what another Winnow has put in tor is not this one's to undo. */
  async leave(): Promise<boolean> {
    const { session } = this;
    const standing = session && (await this.inTurn(() => this.readBack(session)));
    if (!standing) return false;
    const plan = standing.lastSent ?? standing.inForce;
    const ours = plan
      ? plan.by === this.by && (this.heldPlan ?? plan.sentAt) === plan.sentAt
      : this.wanted !== null || !standing.touched;
    return ours && (await this.release({ save: true })).restored;
  }

  /** Stops keeping any policy, and gives tor its own settings back. */
  release(options?: { save: boolean }): Promise<Restoration> {
    return this.inTurn(async () => {
      const session = this.connected();
      const restoration = await restore(session, options);
      this.wanted = this.problem = this.heldPlan = null;
      this.grip = 'owed';
      await this.readBack(session);
      return restoration;
    });
  }

  removeStrayFetchOption(): Promise<void> {
    return this.inTurn(async () => {
      const session = this.connected();
      await removeStrayFetchOption(session).finally(() => this.readBack(session));
    });
  }

  private connected(): Session {
    if (!this.session) throw new Failure(t.connection.lost);
    return this.session;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work).finally(() => this.sources.changed());
    this.queue = done.catch(() => undefined);
    return done;
  }

  private isOurs({ inForce }: Standing): boolean {
    return inForce?.by === this.by && inForce.sentAt === this.heldPlan;
  }

  private async readBack(session: Session): Promise<Standing> {
    const standing = await settledStanding(session);
    const leftovers = {
      taintedTorrc: await taintedTorrc(session),
      strayFetchOption: await strayFetchOption(session),
      blockedBridges: await blockedBridges(session),
    } satisfies Partial<Keeper>;
    if (this.session === session) Object.assign(this, { standing }, leftovers);
    return standing;
  }

  private async hold(outcome: Outcome): Promise<void> {
    if (this.session) [this.standing, this.grip, this.problem] = [outcome.standing, 'held', null];
    this.heldPlan = outcome.standing.inForce?.sentAt ?? null;
    await this.sources.applied(outcome);
  }

  private async reconcile(sendSmall: boolean): Promise<void> {
    const { session } = this;
    if (!session) return;
    const wasHeld = this.grip === 'held';
    try {
      await this.takeStock(session);
      if (this.wanted && this.grip !== 'yielded')
        await this.bringUpToDate(session, this.wanted, sendSmall);
    } catch (error) {
      if (this.session !== session) return;
      this.problem = explainError(error);
      // What cannot be read back must not be shown as in force.
      await this.readBack(session).catch(() => (this.standing = null));
    }
    const lost = wasHeld && this.session === session && !this.standing?.inForce;
    if (lost) this.sources.notify('protection-lost');
  }

  private async takeStock(session: Session): Promise<void> {
    await mendTorrc(await journalOf(session));
    // Tor reports a reload after the changes that it made, but before it answers this.
    const standing = await this.readBack(session);
    if (this.reloaded) this.grip = 'owed';
    else if (this.grip !== 'owed') this.grip = this.isOurs(standing) ? 'held' : 'yielded';
    this.reloaded = false;
    if (!this.wanted) this.problem = null;
    this.sources.changed();
  }

  private async bringUpToDate(session: Session, policy: Policy, sendSmall: boolean): Promise<void> {
    const owed = this.grip === 'owed';
    const wait = owed ? await timeToStartupSave(session) : 0;
    clearTimeout(this.startupTimer);
    if (wait > 0) {
      // The save itself, or Connect, ends the wait sooner.
      this.startupTimer = setTimeout(() => this.check(), wait).unref();
      return;
    }
    const request = await this.sources.request(policy);
    // Unchecked relays are left out, so an incomplete plan is safe, and better than none.
    if (!request || !(request.complete || owed || sendSmall)) return;
    const worthSending = ({ plan, standing }: Proposal) => {
      if (owed) return true;
      if (!this.isOurs(standing)) return false;
      if (sendSmall) return true;
      const urgency = urgencyOf(standing.ours, plan, request.survey.weights);
      const overdue = Math.abs(Date.now() - (standing.inForce?.sentAt ?? 0)) > BATCH_MS;
      return urgency === 'urgent' || (urgency === 'small' && overdue);
    };
    const outcome = await applyPlan(session, request, this.by, worthSending);
    const { refusal } = outcome.plan;
    if (!refusal) {
      if (owed || outcome.sent || this.isOurs(outcome.standing)) await this.hold(outcome);
    } else if (request.complete) {
      if (this.problem?.code !== refusal.code) this.sources.notify('plan-refused');
      this.problem = refusal;
    }
  }
}
