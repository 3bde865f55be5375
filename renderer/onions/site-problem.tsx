import { t } from '../../shared/messages/index.ts';
import type { Problem } from '../../shared/problem.ts';
import { useAppState } from '../bridge/index.ts';
import { ProblemBox } from '../components/index.ts';

/** The causes with these codes may quote what was pasted. */
const NAMING = ['not-onion', 'onion-disguised'];

export function SiteProblem({ problem }: { problem: Problem | null }) {
  const hidden = useAppState().settings.hideSensitive && problem && NAMING.includes(problem.code);
  return <ProblemBox problem={hidden ? t.onions.address.notAnAddress : problem} />;
}
