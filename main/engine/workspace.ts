import type { Notice } from '../../shared/app-state.ts';
import type { Fingerprint } from '../../shared/fingerprint.ts';
import type { Topics } from '../../shared/ipc/schema.ts';
import type { RelayLabel } from '../../shared/relays.ts';
import type { SurveyedRelay } from '../operators/surveyed-relay.ts';
import type { EngineOptions } from './options.ts';
import type { Session } from './session.ts';

/** What the running app offers to the use cases behind its screens. */
export interface Workspace {
  /** The start-up options, with the user's present settings folded in. */
  readonly options: EngineOptions;
  /** Throws a `Failure` while tor is not connected. */
  session(): Session;
  /** The last survey; empty before the first. */
  relays(): readonly SurveyedRelay[];
  labelOf(fingerprint: Fingerprint): RelayLabel | null;
  /** Reads the lists and introduction points again; resolves once tor has the new plan. */
  replan(): Promise<void>;
  notify(notice: Notice): void;
  publish<Topic extends keyof Topics>(topic: Topic, value: Topics[Topic]): void;
}
