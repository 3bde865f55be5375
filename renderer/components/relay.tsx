import { t } from '../../shared/messages/index.ts';
import type { RelayLabel } from '../../shared/relays.ts';
import { Badge, type Tone } from './badge.tsx';
import type { IconName } from './icon.tsx';
import { Untrusted } from './text.tsx';

type Proof = RelayLabel['proof'];

const LOOKS: Record<Proof, { tone: Tone; icon: IconName }> = {
  verified: { tone: 'good', icon: 'verified' },
  failed: { tone: 'bad', icon: 'failed' },
  unreachable: { tone: 'warn', icon: 'question' },
  unchecked: { tone: 'neutral', icon: 'clock' },
  none: { tone: 'neutral', icon: 'minus' },
};

export function ProofBadge({ proof }: { proof: Proof }) {
  return <Badge {...LOOKS[proof]}>{t.window.common.proof[proof]}</Badge>;
}

/** A verified domain stands alone. A claim is always worded as one, and set in italics. */
export function OperatorName({ relay }: { relay: Pick<RelayLabel, 'operator' | 'claimedDomain'> }) {
  const words = t.window.common;
  if (relay.operator !== null) {
    return (
      <span className="operator-verified">
        <Untrusted text={relay.operator} />
      </span>
    );
  }
  if (relay.claimedDomain === null) return <span className="muted">{words.unknownOperator}</span>;
  return (
    <span className="operator-claimed">
      <Untrusted text={words.claims(relay.claimedDomain)} />
    </span>
  );
}
