import type { Notice } from '../../../shared/app-state.ts';
import { explainError } from '../../../shared/explain-error.ts';
import type { Fingerprint } from '../../../shared/fingerprint.ts';
import type { Policy } from '../../../shared/levels.ts';
import { t } from '../../../shared/messages/index.ts';
import type { OnionAddress } from '../../../shared/onions.ts';
import { Failure, type Problem } from '../../../shared/problem.ts';
import { listsNeedProofs } from '../../cleaning/list-match.ts';
import type { UserLists } from '../../cleaning/user-lists.ts';
import type { Outcome } from '../changes/apply.ts';
import { IntroductionFollower } from '../sites/introduction-follower.ts';
import { Keeper } from './keeper.ts';
import { Link } from './link.ts';
import { stopAbandonedFetching } from '../changes/fetch-setting.ts';
import { journalOf, type Applied, type Journal } from '../changes/journal.ts';
import type { EngineOptions } from '../options.ts';
import type { ProofBook } from '../proofs/proof-book.ts';
import type { Request } from '../changes/propose.ts';
import { Research } from './research.ts';
import type { Session } from '../session.ts';
import { mendTorrc } from '../changes/mend-torrc.ts';
import { unattended, type Question } from '../survey/survey.ts';

export interface UserInputs {
  lists: UserLists;
  /** Sites whose introduction points must stay reachable. */
  onions: OnionAddress[];
}

export interface WatchHost {
  by: Applied['by'];
  /** Asked before each plan, so that hand edits count. */
  inputs(): Promise<UserInputs>;
  /** Introduction points that the host follows itself. */
  introductionPoints?(): Iterable<Fingerprint>;
  mayResearch(): boolean;
  /** Whether to request proofs, given whether the wanted policy needs them. */
  wantsProofs(needed: boolean): boolean;
  /** Without this, it answers as for a script. */
  consent?(question: Question): boolean;
  attach?(session: Session): Promise<void>;
  applied(outcome: Outcome): void | Promise<void>;
  changed(): void;
  notify(notice: Notice): void;
}

/** Keeping watch, for the app and for `clean --watch`: connect, survey, verify, apply, repeat. */
export class Watch {
  readonly link: Link;
  readonly research: Research;
  readonly keeper: Keeper;
  /** The last that could be read. While a file is broken these stay in use, and that is said. */
  inputs: UserInputs | null = null;
  inputProblem: Problem | null = null;
  private follower: IntroductionFollower | null = null;
  private followed = '';
  private stopping = false;
  /** Of the last tor, since Tor Browser is often closed before Winnow. */
  private journal: Journal | null = null;

  constructor(
    options: EngineOptions,
    book: ProofBook,
    private readonly host: WatchHost,
  ) {
    const changed = () => host.changed();
    this.keeper = new Keeper(host.by, {
      request: async (policy) => {
        await this.readInputs();
        return this.requestFor(policy);
      },
      applied: (outcome) => host.applied(outcome),
      notify: (notice) => host.notify(notice),
      changed,
    });
    this.research = new Research(book, {
      wantsProofs: () =>
        host.wantsProofs(!!this.keeper.wanted && this.needsProofs(this.keeper.wanted)),
      consent: (question, session) => host.consent?.(question) ?? unattended(session, question),
      due: () => this.prepare({ routine: true }),
      learned: () => this.keeper.check(),
      proofLapsed: () => host.notify('proof-lapsed'),
      changed,
    });
    this.link = new Link(options, {
      attach: (session) => this.attach(session),
      ready: () => this.prepare(),
      heartbeat: (session) => this.keeper.glance(session),
      detach: () => {
        this.keeper.detach();
        void this.research.cancel();
        // The browser may have saved just before it closed. `stop` reports a failure.
        if (this.journal) void mendTorrc(this.journal).catch(() => undefined);
      },
      changed,
    });
  }

  /** Starts or resumes the survey and the proofs, once tor is on the network. */
  prepare(options?: { routine: boolean }): void {
    const { session, connection } = this.link;
    if (this.stopping) return;
    if (session && connection.state === 'connected' && this.host.mayResearch())
      this.research.start(session, options);
  }

  async readInputs(): Promise<void> {
    try {
      this.inputs = await this.host.inputs();
      this.inputProblem = null;
    } catch (error) {
      this.inputProblem = explainError(error);
    }
    const onions = this.inputs?.onions ?? [];
    if (onions.join() === this.followed) return;
    this.followed = onions.join();
    // It replans when it has news, and this may be running inside a plan. A lost tor ends it.
    void this.follower?.follow(onions).catch(() => undefined);
  }

  requestFor(policy: Policy): (Request & { complete: boolean }) | null {
    const { survey, proofs } = this.research;
    if (!survey || !this.inputs) return null;
    return {
      policy,
      survey,
      proofs,
      lists: this.inputs.lists,
      introductionPoints: [
        ...(this.follower?.relays() ?? []),
        ...(this.host.introductionPoints?.() ?? []),
      ],
      layer2Guards: this.keeper.layer2Guards,
      complete:
        !this.needsProofs(policy) || !this.host.wantsProofs(true) || this.research.proofsReady,
    };
  }

  /** The user asks for this policy now, so a broken list is an error and not a warning. */
  async apply(policy: Policy): Promise<void> {
    await this.readInputs();
    if (this.inputProblem) throw new Failure(this.inputProblem);
    await this.keeper.apply(policy);
  }

  /** Restores this tor, and takes the wanted policy to whichever is found next. */
  async reconnect(): Promise<void> {
    const { session } = this.link;
    if (!session) return this.link.retry();
    const { wanted } = this.keeper;
    await this.leave();
    session.close();
    await session.tor.closed;
    this.keeper.wanted = wanted;
  }

  private async leave(): Promise<boolean> {
    await this.link.attaching;
    await this.research.cancel();
    return this.keeper.leave();
  }

  /** Restores tor and disconnects for good. If tor cannot be restored, it throws and carries on. */
  async stop(): Promise<boolean> {
    const { connection } = this.link;
    const silent = connection.state === 'failed' && connection.problem.code === 'no-answer';
    if (silent && this.keeper.wanted) throw new Failure(t.plan.cannotRestore);
    this.stopping = true;
    try {
      const restored = await this.leave();
      const { journal } = this;
      if (journal?.torrc && !this.link.session && !(await mendTorrc(journal)))
        throw new Failure(t.plan.leftInTorrc(journal.torrc));
      this.keeper.wanted = null;
      this.link.stop();
      return restored;
    } catch (error) {
      this.stopping = false;
      throw error;
    }
  }

  private needsProofs({ conditions }: Policy): boolean {
    return (
      conditions.includes('NotGood') || (this.inputs !== null && listsNeedProofs(this.inputs.lists))
    );
  }

  private async attach(session: Session): Promise<void> {
    await this.research.cancel();
    await stopAbandonedFetching(session);
    this.journal = await journalOf(session);
    await Promise.all([this.research.recall(session), this.readInputs()]);
    this.follower = new IntroductionFollower(session, () => this.keeper.replan());
    await this.follower.start(this.inputs?.onions ?? []);
    await this.host.attach?.(session);
    await session.tor.on('NEWCONSENSUS', () => this.prepare({ routine: true }));
    await this.keeper.attach(session);
  }
}
