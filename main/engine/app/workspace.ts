import type { Notice } from '../../../shared/app-state.ts';
import type { Fingerprint } from '../../../shared/fingerprint.ts';
import type { Topics } from '../../../shared/ipc/schema.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import type { RelayLabel } from '../../../shared/relays.ts';
import type { SurveyedRelay } from '../../operators/surveyed-relay.ts';
import type { CleanResult } from '../../reports/clean-result.ts';
import type { Dashboard } from './dashboard.ts';
import type { EngineOptions } from '../options.ts';
import type { ProofBook } from '../proofs/proof-book.ts';
import type { Session } from '../session.ts';
import { nonDefault } from '../changes/standing.ts';
import type { TopicBoard } from './topic-board.ts';
import type { Watch } from '../watch/watch.ts';

/** What the running app offers to the use cases behind its screens. */
export interface Workspace {
  /** The start-up options, with the user's present settings folded in. */
  readonly options: EngineOptions;
  /** Throws a `Failure` while tor is not connected. */
  session(): Session;
  /** The last survey; empty before the first. */
  relays(): readonly SurveyedRelay[];
  labelOf(fingerprint: Fingerprint): RelayLabel | null;
  /** What the output files are made from; `null` before the first survey. */
  result(): CleanResult | null;
  /** Tor's entry guards and bridges. */
  guards(): ReadonlySet<Fingerprint>;
  /** Lends the proof book for requests, and takes what they found into the next plan. */
  withProofBook<T>(requests: (book: ProofBook) => Promise<T>): Promise<T>;
  /** Reads the lists and introduction points again; resolves once tor has the new plan. */
  replan(): Promise<void>;
  notify(notice: Notice): void;
  publish<Topic extends keyof Topics>(topic: Topic, value: Topics[Topic]): void;
}

interface Parts {
  options: EngineOptions;
  watch: Watch;
  dashboard: Dashboard;
  board: TopicBoard;
  notify: (notice: Notice) => void;
}

export function workspaceOf({ options, watch, dashboard, board, notify }: Parts): Workspace {
  const { link, keeper, research } = watch;
  return {
    options,
    withProofBook: (requests) => research.verify(() => requests(research.book)),
    notify,
    session: () => {
      if (link.session) return link.session;
      throw new Failure(
        link.connection.state === 'failed' ? link.connection.problem : t.connection.noTor(null),
      );
    },
    relays: () => research.survey?.relays ?? [],
    labelOf: (fingerprint) => dashboard.outlook.table?.labelOf(fingerprint) ?? null,
    guards: () => dashboard.outlook.guards,
    result: () =>
      research.survey && {
        relays: research.survey.relays,
        proofs: research.proofs,
        published: research.book.publishedFiles(),
        settings: keeper.standing?.inForce ? nonDefault(keeper.standing.current) : {},
      },
    replan: async () => {
      await watch.readInputs();
      await keeper.replan();
      await dashboard.refresh();
    },
    publish: (topic, value) => board.publish(topic, value),
  };
}
