import { useCallback, useState } from 'react';
import type { Problem } from '../../shared/problem.ts';
import { call, type Input, type IntentName } from './call.ts';

/** For buttons: `run` is `call`, and keeps track of being busy and of the last problem. */
export function useAction() {
  const [running, setRunning] = useState(0);
  const [problem, setProblem] = useState<Problem | null>(null);

  const run = useCallback(async <Name extends IntentName>(name: Name, ...input: Input<Name>) => {
    setRunning((count) => count + 1);
    setProblem(null);
    const answer = await call(name, ...input);
    setRunning((count) => count - 1);
    if (!answer.ok) setProblem(answer.problem);
    return answer;
  }, []);
  const clear = useCallback(() => setProblem(null), []);

  return { run, busy: running > 0, problem, clear };
}
