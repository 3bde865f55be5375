import type { CSSProperties, ReactNode } from 'react';
import type { Hop } from '../../shared/circuits.ts';
import type { Fingerprint } from '../../shared/fingerprint.ts';
import { t } from '../../shared/messages/index.ts';
import {
  Badge,
  Hidden,
  Icon,
  OperatorName,
  ProofBadge,
  Untrusted,
  type IconName,
} from '../components/index.ts';
import { countryName } from '../format.ts';
import type { Route } from './routes.ts';

const words = t.window.circuits;

interface StopProps {
  kind: 'end' | 'relay' | 'verified' | 'unknown';
  label: string;
  icon?: IconName;
  children?: ReactNode;
}

function Stop({ kind, label, icon, children }: StopProps) {
  return (
    <li className={`stop stop-${kind}`}>
      <p className="stop-track">
        <span className="stop-marker">{icon && <Icon name={icon} />}</span>
        <span className="stop-label">{label}</span>
      </p>
      {children && <div className="stop-text">{children}</div>}
    </li>
  );
}

function HopStop({ hop, hidden }: { hop: Hop; hidden: readonly Fingerprint[] }) {
  const { relay, role, nickname } = hop;
  const label = words.roles[role];
  if (hidden.includes(hop.fingerprint)) {
    // Even the use of a bridge says something about the user.
    return (
      <Stop kind="relay" label={role === 'bridge' ? words.roles.guard : label}>
        <Hidden />
      </Stop>
    );
  }
  if (!relay) {
    return (
      <Stop kind="relay" label={label}>
        {nickname && <Untrusted text={nickname} />}
        <span className="muted">{role === 'bridge' ? words.bridgeDetail : words.unlisted}</span>
      </Stop>
    );
  }
  const excluded = relay.exclusion === 'all' || (relay.exclusion === 'exit' && role === 'exit');
  return (
    <Stop kind={relay.proof === 'verified' ? 'verified' : 'relay'} label={label}>
      <strong>{countryName(relay.country)}</strong>
      <span className="muted stop-address">
        <Untrusted text={relay.nickname} /> <Untrusted text={relay.address} />
      </span>
      <OperatorName relay={relay} />
      <span className="row">
        <ProofBadge proof={relay.proof} />
        {excluded && (
          <Badge tone="bad" icon="block">
            {words.excluded}
          </Badge>
        )}
      </span>
    </Stop>
  );
}

interface Props {
  route: Route;
  hidden: readonly Fingerprint[];
}

/** You, each relay, and the site if the route reaches one. Nothing unknown is drawn as known. */
export function RouteDiagram({ route, hidden }: Props) {
  const { legs, shared, first, built } = route;
  const stops = (hops: Hop[]) =>
    hops.map((hop, index) => <HopStop key={index} hop={hop} hidden={hidden} />);
  const lastRole = (shared ?? legs[0]?.at(-1))?.role;
  const inUse = built && first.kind !== 'housekeeping';
  const onion = inUse && lastRole === 'rendezvous';

  // The two ends together take about the room of one relay.
  const room = { '--stops': first.hops.length + (onion ? 1.75 : 1) } as CSSProperties;

  return (
    <div className="route-frame" style={room}>
      <ol className="route">
        <Stop kind="end" icon="person" label={words.you} />
        {shared ? (
          <li className="route-legs">
            {legs.map((hops, index) => (
              <ol key={index} aria-label={words.path(index + 1)}>
                {stops(hops)}
              </ol>
            ))}
          </li>
        ) : (
          stops(legs[0] ?? [])
        )}
        {shared && stops([shared])}
        {onion && <Stop kind="unknown" icon="question" label={words.siteHops} />}
        {(onion || (inUse && lastRole === 'exit')) && (
          <Stop kind="end" icon={onion ? 'onion' : 'globe'} label={words.site} />
        )}
      </ol>
    </div>
  );
}
