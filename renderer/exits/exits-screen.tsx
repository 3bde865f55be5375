import { useDeferredValue, useMemo, useState } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { RelayRow } from '../../shared/relays.ts';
import { useAppState } from '../bridge/index.ts';
import {
  Button,
  Callout,
  choicesFrom,
  EmptyState,
  ProblemBox,
  Screen,
  Segmented,
  Select,
  TextField,
} from '../components/index.ts';
import { RelaySheet } from './relay-sheet.tsx';
import { RelayTable } from './relay-table.tsx';
import { FIRST_VIEW, isUnaccountableGuard, selectRelays, type View } from './table-model.ts';
import { useRelays } from './use-relays.ts';
import { useThrottled } from './use-throttled.ts';
import './exits.css';

const words = t.window.exits;
/** Each proof that is checked changes the list, which is megabytes long. */
const REFRESH_MS = 1500;

interface ViewProps {
  view: View;
  change: (patch: Partial<View>) => void;
}

function Toolbar({ view, change }: ViewProps) {
  return (
    <div className="exits-toolbar" role="search">
      <TextField
        type="search"
        hideLabel
        label={words.search}
        placeholder={words.searchHint}
        maxLength={200}
        value={view.search}
        onChange={(search) => change({ search })}
      />
      <Select
        hideLabel
        label={words.filter}
        options={choicesFrom(words.filterOptions)}
        value={view.filter}
        onChange={(filter) => change(filter === 'guards' ? { filter, which: 'all' } : { filter })}
      />
      <Select
        hideLabel
        label={words.group}
        options={choicesFrom(words.groupOptions)}
        value={view.group}
        onChange={(group) => change({ group })}
      />
    </div>
  );
}

function Results({ relays, view: typed, change }: ViewProps & { relays: RelayRow[] }) {
  const { inForce, settings } = useAppState();
  const [opened, setOpened] = useState<RelayRow | null>(null);
  const view = useDeferredValue(typed);
  const shown = useMemo(() => selectRelays(relays, view), [relays, view]);
  const excluded = shown.filter(({ exclusion }) => exclusion !== 'none').length;
  const widen = (view.which === 'exits' || view.filter !== 'any') && (
    <Button onClick={() => change({ which: 'all', filter: 'any' })}>{words.noMatch.action}</Button>
  );

  return (
    <>
      {shown.length === 0 ? (
        <EmptyState icon="search" title={words.noMatch.title} action={widen}>
          {words.noMatch.text}
        </EmptyState>
      ) : (
        <RelayTable
          // Other rows make another table, which starts at its top.
          key={[view.which, view.filter, view.group, view.search].join()}
          relays={shown}
          view={view}
          onOpen={setOpened}
          onSort={(sort) =>
            change({
              sort,
              descending: sort === view.sort ? !view.descending : sort === 'capacity',
            })
          }
        />
      )}
      <p className="row spread muted small exits-count">
        <span role="status">{words.shown(shown.length, excluded)}</span>
        {settings.hideSensitive && <span>{words.guardsLeftOut}</span>}
        {!inForce && <span>{words.whileOff}</span>}
      </p>
      {opened && !(settings.hideSensitive && opened.ownGuard) && (
        <RelaySheet row={opened} onClose={() => setOpened(null)} />
      )}
    </>
  );
}

export function ExitsScreen() {
  const { relaysRevision, settings } = useAppState();
  const answer = useRelays(useThrottled(relaysRevision, REFRESH_MS));
  const [view, setView] = useState(FIRST_VIEW);
  const change = (patch: Partial<View>) => setView({ ...view, ...patch });

  const relays = useMemo(() => {
    const all = answer?.ok ? answer.value : [];
    // Left out, not masked: a masked row's place in a sorted table would give the guard away.
    return settings.hideSensitive ? all.filter(({ ownGuard }) => !ownGuard) : all;
  }, [answer, settings.hideSensitive]);
  const unaccountable = useMemo(() => relays.filter(isUnaccountableGuard).length, [relays]);

  const which = (
    <Segmented
      label={words.which}
      options={choicesFrom(words.whichOptions)}
      value={view.which}
      onChange={(chosen) => change({ which: chosen })}
    />
  );
  const showGuards = view.filter !== 'guards' && (
    <Button size="small" onClick={() => setView({ ...FIRST_VIEW, which: 'all', filter: 'guards' })}>
      {words.guard.show}
    </Button>
  );

  return (
    <Screen fill title={t.window.shell.nav.exits} lead={words.lead} actions={which}>
      {answer && !answer.ok && <ProblemBox problem={answer.problem} />}
      {unaccountable > 0 && (
        <Callout icon="shield" title={words.guard.title(unaccountable)} actions={showGuards}>
          <p className="muted small">{words.guard.why}</p>
        </Callout>
      )}
      {relays.length > 0 && (
        <>
          <Toolbar view={view} change={change} />
          <Results relays={relays} view={view} change={change} />
        </>
      )}
      {answer?.ok && relays.length === 0 && (
        <EmptyState icon="exit" title={words.empty.title}>
          {words.empty.text}
        </EmptyState>
      )}
    </Screen>
  );
}
