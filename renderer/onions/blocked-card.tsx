import { t } from '../../shared/messages/index.ts';
import { useAction } from '../bridge/index.ts';
import { announce, Button, Callout, ProblemBox } from '../components/index.ts';
import { SiteAddress } from './site-address.tsx';

const words = t.onions.screen.blocked;

export function BlockedCard({
  hosts,
  onSaved,
}: {
  hosts: string[];
  onSaved: (host: string) => void;
}) {
  const { run, busy, problem } = useAction();

  async function allow(host: string) {
    if (!(await run('saveSite', host)).ok) return;
    announce(words.allowed);
    onSaved(host);
  }

  if (hosts.length === 0) return <ProblemBox problem={problem} />;
  return (
    <Callout tone="warn" icon="block" title={words.title(hosts.length)} role="status">
      <p>{words.body}</p>
      <ul className="stack">
        {hosts.map((host) => (
          <li key={host} className="row spread">
            <SiteAddress host={host} />
            <div className="row">
              <Button size="small" disabled={busy} onClick={() => void allow(host)}>
                {words.allow}
              </Button>
              <Button
                size="small"
                variant="quiet"
                onClick={() => void run('dismissBlockedSite', host)}
              >
                {words.dismiss}
              </Button>
            </div>
          </li>
        ))}
      </ul>
      <ProblemBox problem={problem} />
    </Callout>
  );
}
