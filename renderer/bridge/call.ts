import { explainError } from '../../shared/explain-error.ts';
import type { InputOf, OutputOf } from '../../shared/ipc/intent.ts';
import type { Answer, Bridge, Intents } from '../../shared/ipc/schema.ts';

declare global {
  interface Window {
    winnow: Bridge;
  }
}

export type IntentName = keyof Intents;
export type Output<Name extends IntentName> = OutputOf<Intents[Name]>;

/** The input may be left out when the intent takes none. */
export type Input<Name extends IntentName> =
  undefined extends InputOf<Intents[Name]>
    ? [input?: InputOf<Intents[Name]>]
    : [input: InputOf<Intents[Name]>];

/** Sends an intent to main. It never rejects: a failure is an answer with a problem. */
export async function call<Name extends IntentName>(
  name: Name,
  ...[input]: Input<Name>
): Promise<Answer<Output<Name>>> {
  try {
    return JSON.parse(await window.winnow.call(name, input)) as Answer<Output<Name>>;
  } catch (error) {
    return { ok: false, problem: explainError(error) };
  }
}
