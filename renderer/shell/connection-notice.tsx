import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { useAction, useAppState } from '../bridge/index.ts';
import { Button, Callout, ProblemBox, ProgressBar, TextField } from '../components/index.ts';

const words = t.window.shell.connection;
const NEEDS_PASSWORD = ['password-needed', 'wrong-password'];

function PasswordForm() {
  const [password, setPassword] = useState('');
  const { run, busy } = useAction();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        // A refusal comes back as the connection's state, which the box around this form shows.
        void run('connect', { password });
        setPassword('');
      }}
    >
      <TextField
        type="password"
        label={words.password}
        maxLength={1024}
        value={password}
        onChange={setPassword}
        action={
          <Button type="submit" busy={busy} disabled={password === ''}>
            {words.connect}
          </Button>
        }
      />
    </form>
  );
}

/** Why Winnow is not connected, and the fix. `action` is another way out, such as Settings. */
export function ConnectionNotice({ action }: { action?: ReactNode }) {
  const { connection, settings } = useAppState();
  const { run, busy } = useAction();

  if (connection.state === 'connected') return null;
  if (connection.state === 'searching') {
    return <Callout icon="spinner" role="status" title={words.searching} />;
  }
  const { problem } = connection;
  if (connection.state === 'bootstrapping') {
    return (
      <ProblemBox tone="info" problem={problem}>
        <ProgressBar label={words.bootstrap} done={connection.bootstrap} total={100} />
      </ProblemBox>
    );
  }
  if (NEEDS_PASSWORD.includes(problem.code)) {
    return (
      <ProblemBox tone={problem.code === 'wrong-password' ? 'bad' : 'info'} problem={problem}>
        <PasswordForm />
      </ProblemBox>
    );
  }
  if (problem.code === 'no-tor' && settings.controlAddress === null) {
    return (
      <Callout tone="info" icon="onion" role="status" title={words.openTorBrowser} actions={action}>
        {problem.cause} {words.willFind}
      </Callout>
    );
  }
  const actions = (
    <>
      <Button busy={busy} onClick={() => void run('connect', {})}>
        {words.retry}
      </Button>
      {action}
    </>
  );
  return <ProblemBox tone="warn" problem={problem} actions={actions} />;
}
