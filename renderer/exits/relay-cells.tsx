import { memo } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { RelayRow } from '../../shared/relays.ts';
import { Badge, Icon, OperatorName, ProofBadge, Untrusted } from '../components/index.ts';
import { countryName, formatNumber, formatPercent, formatRate } from '../format.ts';
import { capacityOf, type Group, type View } from './table-model.ts';

const words = t.window.exits;

const formatCapacity = (capacity: number, which: View['which']) =>
  which === 'exits' ? formatPercent(capacity, 2) : formatRate(1000 * capacity);

export const RelayCells = memo(function RelayCells(props: {
  relay: RelayRow;
  which: View['which'];
}) {
  const { relay, which } = props;
  const kept = relay.exclusion === 'none';
  return (
    <>
      <div role="gridcell" className="cell-name">
        <strong>
          <Untrusted text={relay.nickname} />
        </strong>
        <span className="cell-detail">
          {relay.ownGuard && <Badge tone="info">{words.yourGuard}</Badge>}
          {relay.outdated && <Badge tone="warn">{words.outdated}</Badge>}
          <Untrusted text={relay.address} />
        </span>
      </div>
      <div role="gridcell" className="cell-operator">
        <OperatorName relay={relay} />
        <ProofBadge proof={relay.proof} />
      </div>
      <div role="gridcell" className="cell-country">
        {countryName(relay.country)}
      </div>
      <div role="gridcell" className="cell-capacity">
        {formatCapacity(capacityOf(relay, which), which)}
      </div>
      <div role="gridcell" className={kept ? 'cell-status' : 'cell-status excluded'}>
        <Icon name={kept ? 'check' : 'block'} /> {words.status[relay.exclusion]}
      </div>
    </>
  );
});

export function GroupCells({ group, view }: { group: Group; view: View }) {
  return (
    <>
      <div role="gridcell" aria-colspan={3} className="cell-group">
        <Icon name="chevron" />
        <strong>
          <Untrusted text={group.label} />
        </strong>
        {view.group === 'operator' && group.id !== null && <ProofBadge proof="verified" />}
        <span className="muted">{words.groupSize(group.relays.length)}</span>
      </div>
      <div role="gridcell" className="cell-capacity">
        {formatCapacity(group.capacity, view.which)}
      </div>
      <div role="gridcell" className="cell-status">
        {words.groupKept(formatNumber(group.kept))}
      </div>
    </>
  );
}
