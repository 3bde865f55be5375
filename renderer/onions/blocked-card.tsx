import { t } from '../../shared/messages/index.ts';
import { resembles, type SavedSiteView } from '../../shared/onions.ts';
import { useAction } from '../bridge/index.ts';
import { announce, Badge, Button, Callout, ProblemBox } from '../components/index.ts';
import { SiteAddress } from './site-address.tsx';

const words = t.onions.screen.blocked;

interface Props {
  hosts: string[];
  saved: SavedSiteView[];
  onSaved: (host: string) => void;
}

export function BlockedCard({ hosts, saved, onSaved }: Props) {
  const { run, busy, problem } = useAction();

  const known = saved.flatMap((site) => [site.host, ...site.mirrors]);
  const isLookalike = (host: string) =>
    !known.includes(host) && known.some((other) => resembles(host, other));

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
            {isLookalike(host) && (
              <Badge tone="bad" icon="warning">
                {words.lookalike}
              </Badge>
            )}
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
