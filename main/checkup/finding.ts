import { SEVERITIES, type Finding, type Place, type Severity } from '../../shared/checkup.ts';
import { t } from '../../shared/messages/index.ts';
import { plainText } from '../../shared/plain-text.ts';

type Catalogue = typeof t.checkup.findings;
const catalogue: {
  [Code in keyof Catalogue]: (
    ...details: Parameters<Catalogue[Code]>
  ) => ReturnType<Catalogue[Code]>;
} = t.checkup.findings;

export const NOWHERE: Place = { file: null, line: null, option: null };

export function finding<Code extends keyof Catalogue>(
  severity: Severity,
  { file, line, option }: Place,
  code: Code,
  ...details: Parameters<Catalogue[Code]>
): Finding {
  const { message, reason, fix } = catalogue[code](...details);
  return {
    code,
    severity,
    file,
    line,
    option,
    message: plainText(message),
    reason: plainText(reason),
    fix: plainText(fix),
  };
}

const MOST_FINDINGS = 200;

/** Worst first, then by line, with no repeats and no more than anyone would read. */
export function inOrder(findings: readonly Finding[]): Finding[] {
  const key = ({ file, line, message, fix }: Finding) => [file, line, message, fix].join('\n');
  const sorted = [...new Map(findings.map((each) => [key(each), each])).values()].sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      (a.line ?? 0) - (b.line ?? 0),
  );
  const more = sorted.length - MOST_FINDINGS;
  if (more <= 0) return sorted;
  return [...sorted.slice(0, MOST_FINDINGS), finding('note', NOWHERE, 'too-many-findings', more)];
}
