import './onions.css';
import { useState } from 'react';
import { t } from '../../shared/messages/index.ts';
import { useTopic } from '../bridge/index.ts';
import { Card, EmptyState, ProblemBox, Screen } from '../components/index.ts';
import { BlockedCard } from './blocked-card.tsx';
import { CheckCard } from './check-card.tsx';
import { SavedSite } from './saved-site.tsx';

const words = t.onions.screen;

export function OnionsScreen() {
  const sites = useTopic('sites');
  const [justSaved, setJustSaved] = useState<string | null>(null);
  const saved = sites?.saved ?? [];
  return (
    <Screen title={words.title} lead={words.lead}>
      <BlockedCard hosts={sites?.blocked ?? []} saved={saved} onSaved={setJustSaved} />
      <CheckCard savedHosts={saved.map(({ host }) => host)} onSaved={setJustSaved} />
      {sites && (
        <Card title={words.saved.title}>
          <ProblemBox problem={sites.problem} />
          {saved.length === 0 && !sites.problem && (
            <EmptyState icon="onion" title={words.saved.emptyTitle}>
              {words.saved.empty}
            </EmptyState>
          )}
          {saved.length > 0 && (
            <ul className="divided">
              {saved.map((site, index) => (
                <li key={site.host}>
                  <SavedSite site={site} position={index + 1} isNew={site.host === justSaved} />
                </li>
              ))}
            </ul>
          )}
        </Card>
      )}
    </Screen>
  );
}
