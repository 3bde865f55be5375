import { useEffect, useState } from 'react';
import type { InputOf } from '../../shared/ipc/intent.ts';
import type { Answer, Intents } from '../../shared/ipc/schema.ts';
import { call, type Input, type IntentName, type Output } from './call.ts';

/**
 * Asks main a question, and again when `input` (compared by identity) or `revision` changes.
 * `null` until the first answer; the old answer stays until the new one comes.
 */
export function useAnswer<Name extends IntentName>(
  name: Name,
  input: InputOf<Intents[Name]>,
  revision?: unknown,
): Answer<Output<Name>> | null {
  const [answer, setAnswer] = useState<Answer<Output<Name>> | null>(null);
  useEffect(() => {
    let wanted = true;
    void call(name, ...([input] as Input<Name>)).then((fresh) => {
      if (wanted) setAnswer(fresh);
    });
    return () => {
      wanted = false;
    };
  }, [name, input, revision]);
  return answer;
}
