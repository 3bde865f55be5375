import type { AppState, Notice, Progress } from '../../../shared/app-state.ts';
import { Failure } from '../../../shared/problem.ts';
import { exitTest } from '../../cleaning/urgency.ts';
import { Activity } from './activity.ts';
import type { CircuitContext } from '../circuits/circuit-view.ts';
import { assess } from './headline.ts';
import { NO_OUTLOOK, outlookOf, type Outlook } from './outlook.ts';
import type { Preferences } from './preferences.ts';
import { throttle } from './throttle.ts';
import type { TopicBoard } from './topic-board.ts';
import type { Watch } from '../watch/watch.ts';

const STATE_REST_MS = 50;
/** Planning every level takes a tenth of a second at the real network's size. */
const OUTLOOK_REST_MS = 1000;

export interface DashboardSources {
  watch: Watch;
  preferences: Preferences;
  practice: boolean;
  notes(): string[];
  notify(notice: Notice): void;
}

/** Turns what the engine knows into the snapshots that the window and the tray show. */
export class Dashboard {
  readonly activity: Activity;
  outlook: Outlook = NO_OUTLOOK;
  private readonly showSoon = throttle(STATE_REST_MS, () => this.show());
  private readonly lookSoon = throttle(OUTLOOK_REST_MS, () => this.look());
  private action: Progress['step'] | null = null;
  private revision = 0;
  private basis: unknown[] = [];
  private looking = Promise.resolve();
  private mayExit: CircuitContext['mayExit'] = () => true;
  private shown = '';

  constructor(
    private readonly board: TopicBoard,
    private readonly sources: DashboardSources,
  ) {
    const context: CircuitContext = {
      labelOf: (fingerprint) => this.outlook.table?.labelOf(fingerprint) ?? null,
      mayExit: (fingerprint) => this.mayExit(fingerprint),
    };
    this.activity = new Activity(board, context, (before) => {
      if (before === 0) sources.notify('excluded-exit-traffic');
      this.showSoon();
    });
    this.show();
  }

  changed(): void {
    this.showSoon();
    if (!this.isCurrent()) this.lookSoon();
  }

  /** Resolves once every snapshot tells of what has happened so far. */
  async refresh(): Promise<void> {
    await this.look();
    this.show();
  }

  /** Shows `working` until the work and its consequences are known. */
  async during(step: Progress['step'], work: () => Promise<unknown>): Promise<void> {
    this.action = step;
    this.show();
    try {
      await work();
    } finally {
      await this.look();
      this.action = null;
      this.show();
    }
  }

  private presentBasis(): unknown[] {
    const { watch, preferences } = this.sources;
    const { research, keeper, link } = watch;
    return [link.session, research.revision, keeper.standing, watch.inputs, preferences.settings];
  }

  private isCurrent(): boolean {
    return this.presentBasis().every((part, index) => part === this.basis[index]);
  }

  private look(): Promise<void> {
    return (this.looking = this.looking.then(async () => {
      if (this.isCurrent()) return;
      const { watch, preferences } = this.sources;
      const { standing } = watch.keeper;
      this.basis = this.presentBasis();
      this.mayExit = standing?.inForce ? exitTest(standing.ours) : () => true;
      this.outlook = await outlookOf(watch, preferences.settings).catch((error: unknown) => {
        if (error instanceof Failure) return NO_OUTLOOK; // The link reports a lost tor.
        throw error;
      });
      this.revision += 1;
      this.activity.publish();
      this.showSoon();
    }));
  }

  private show(): void {
    const state = this.state();
    const text = JSON.stringify(state);
    if (text !== this.shown) this.board.publish('state', state);
    this.shown = text;
  }

  private state(): AppState {
    const { watch, preferences, practice } = this.sources;
    const { link, keeper, research } = watch;
    const inForce = keeper.standing?.inForce;
    const { wanted } = keeper;
    return {
      ...assess({
        connection: link.connection,
        keeper,
        acting: this.action !== null,
        researching: research.busy,
        plannable: !!wanted && !inForce && !!watch.requestFor(wanted)?.complete,
        surveyed: research.survey !== null,
        researchProblem: research.problem,
        inputProblem: watch.inputProblem,
        openOnExcluded: this.activity.openOnExcluded,
      }),
      connection: link.connection,
      practice,
      settings: preferences.settings,
      wanted,
      inForce: inForce ? { policy: inForce.policy, since: inForce.since, by: inForce.by } : null,
      progress: this.action ? { step: this.action, done: 0, total: 0 } : research.progress,
      previews: this.outlook.previews,
      notes: this.sources.notes(),
      relaysRevision: this.revision,
    };
  }
}
