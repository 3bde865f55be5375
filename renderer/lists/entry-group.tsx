import { useRef, useState } from 'react';
import type { EntryView, ListName } from '../../shared/lists.ts';
import { t } from '../../shared/messages/index.ts';
import { useAction } from '../bridge/index.ts';
import { announce, Button, Card, ProblemBox, TextField } from '../components/index.ts';
import { EntryRow, titleOf } from './entry-row.tsx';

const words = t.lists.screen;
const FIRST_PAGE = 10;
const PAGE = 50;
const GROUPS: Record<keyof typeof words.groups, ListName[]> = {
  blocked: ['blockAsExit', 'block', 'blockInScope'],
  allowed: ['allow', 'spare'],
  trusted: ['trusted'],
};

interface Props {
  group: keyof typeof GROUPS;
  entries: EntryView[];
  onSaved: () => void;
}

const fold = (text: string) => text.toLowerCase().replace(/[\s$]/g, '');

export function EntryGroup({ group, entries, onSaved }: Props) {
  const { title, description, empty } = words.groups[group];
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(FIRST_PAGE);
  const { run, problem } = useAction();
  const body = useRef<HTMLDivElement>(null);

  // The file grows downwards, and what was just added should be in view.
  const own = entries.filter(({ list }) => GROUPS[group].includes(list)).reverse();
  const found = query
    ? own.filter((each) =>
        fold(`${titleOf(each)}|${each.text}|${each.note ?? ''}`).includes(fold(query)),
      )
    : own;

  async function remove({ list, text }: EntryView) {
    const answer = await run('removeListEntry', { list, text });
    if (!answer.ok) return;
    // The button that has the focus is about to go.
    body.current?.focus({ preventScroll: true });
    announce(words.removed);
    onSaved();
  }

  return (
    <Card title={title} description={description}>
      <div ref={body} tabIndex={-1} className="stack list-body">
        {(own.length > FIRST_PAGE || query) && (
          <TextField
            type="search"
            label={words.search(title)}
            placeholder={words.search(title)}
            hideLabel
            value={query}
            onChange={setQuery}
          />
        )}
        <ProblemBox problem={problem} />
        {found.length === 0 ? (
          <p className="muted list-empty">{own.length > 0 ? words.noneFound : empty}</p>
        ) : (
          <ul className="divided">
            {found.slice(0, limit).map((entry) => (
              <EntryRow
                key={`${entry.list} ${entry.text}`}
                entry={entry}
                onRemove={() => remove(entry)}
              />
            ))}
          </ul>
        )}
        {found.length > limit && (
          <Button onClick={() => setLimit(limit + PAGE)}>
            {words.showMore(found.length - limit)}
          </Button>
        )}
      </div>
    </Card>
  );
}
