import { useState } from 'react';
import { t } from '../../shared/messages/index.ts';
import { MAX_SITE_NAME_LENGTH, type SavedSiteView } from '../../shared/onions.ts';
import { useAction, useAppState } from '../bridge/index.ts';
import { announce, ConfirmDialog, ProblemBox, TextField } from '../components/index.ts';
import { SiteAddress } from './site-address.tsx';

const words = t.onions.screen.saved;

interface Props {
  site: SavedSiteView;
  onClose: () => void;
}

export function RenameDialog({ site, onClose }: Props) {
  const { run, busy, problem } = useAction();
  const { hideSensitive } = useAppState().settings;
  const [name, setName] = useState(hideSensitive ? '' : site.name);
  async function save() {
    if ((await run('updateSite', { host: site.host, name })).ok) onClose();
  }
  return (
    <ConfirmDialog
      title={words.renameTitle}
      confirm={words.nameSave}
      busy={busy}
      onConfirm={() => void save()}
      onClose={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void save();
        }}
      >
        <TextField
          label={words.nameLabel}
          maxLength={MAX_SITE_NAME_LENGTH}
          value={name}
          onChange={setName}
        />
      </form>
      <ProblemBox problem={problem} />
    </ConfirmDialog>
  );
}

export function ForgetDialog({ site, onClose }: Props) {
  const { run, busy, problem } = useAction();
  async function forget() {
    if (!(await run('forgetSite', site.host)).ok) return;
    announce(words.forgotten);
    // The button that opened this dialog is gone.
    document.querySelector('h1')?.focus();
  }
  return (
    <ConfirmDialog
      danger
      title={words.forgetTitle}
      confirm={words.forget}
      busy={busy}
      onConfirm={() => void forget()}
      onClose={onClose}
    >
      <SiteAddress host={site.host} />
      <p>{words.forgetBody}</p>
      <ProblemBox problem={problem} />
    </ConfirmDialog>
  );
}
