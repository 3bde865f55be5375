import { useState } from 'react';
import type { Answer } from '../../shared/ipc/schema.ts';
import type { ChangeOutcome } from '../../shared/lists.ts';
import { t } from '../../shared/messages/index.ts';
import { ConfirmDialog } from '../components/index.ts';

type Send = (confirmed: boolean) => Promise<Answer<ChangeOutcome>>;
type Saved = Extract<ChangeOutcome, { state: 'saved' }>;

const words = t.lists.screen.guard;

/** Sends an addition, first asking through `question` if it would cost the user an entry guard. */
export function useAddition() {
  const [pending, setPending] = useState<{ certain: boolean; goAhead: () => void } | null>(null);

  async function submit(send: Send, done: (saved: Saved) => void, confirmed = false) {
    setPending(null);
    const answer = await send(confirmed);
    if (!answer.ok) return;
    if (answer.value.state === 'saved') done(answer.value);
    else
      setPending({ certain: answer.value.certain, goAhead: () => void submit(send, done, true) });
  }

  const question = pending && (
    <ConfirmDialog
      title={words.title(pending.certain)}
      confirm={words.confirm}
      danger
      onConfirm={pending.goAhead}
      onClose={() => setPending(null)}
    >
      {!pending.certain && <p>{words.unknown}</p>}
      <p>{words.why}</p>
      <p>{words.instead}</p>
    </ConfirmDialog>
  );
  return { submit, question };
}
