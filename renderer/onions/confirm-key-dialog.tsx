import { useRef, useState } from 'react';
import { t } from '../../shared/messages/index.ts';
import { MAX_KEY_BYTES, type MirrorVerdict } from '../../shared/onions.ts';
import { useAction, useAppState } from '../bridge/index.ts';
import {
  announce,
  Button,
  Callout,
  ConfirmDialog,
  ProblemBox,
  TextArea,
  TextField,
} from '../components/index.ts';

const words = t.onions.screen.confirm;

/** A key file as armoured text, however it was saved. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first = 0, second] = bytes;
  if (first === 0xff || second === 0xff)
    return new TextDecoder(first === 0xff ? 'utf-16le' : 'utf-16be').decode(bytes);
  if (first < 0x80 || first === 0xef) return new TextDecoder().decode(bytes);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `-----BEGIN PGP PUBLIC KEY BLOCK-----\n\n${base64}\n-----END PGP PUBLIC KEY BLOCK-----\n`;
}

interface Props {
  site: string;
  onConfirmed: () => void;
  onClose: () => void;
}

/** It asks for the key and never shows the site's own, so that confirming is more than a click. */
export function ConfirmKeyDialog({ site, onConfirmed, onClose }: Props) {
  const { run, busy, problem } = useAction();
  const { hideSensitive } = useAppState().settings;
  const [key, setKey] = useState('');
  const [fileError, setFileError] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<MirrorVerdict | null>(null);
  const picker = useRef<HTMLInputElement>(null);

  async function confirm() {
    setRefusal(null);
    const answer = await run('confirmKey', { site, key });
    if (!answer.ok) return;
    if (answer.value.verdict !== 'official') return setRefusal(answer.value.verdict);
    announce(words.confirmed);
    onConfirmed();
  }

  async function load(file: File) {
    if (file.size > MAX_KEY_BYTES) return setFileError(words.tooLarge);
    const text = await textOf(file).catch(() => null);
    setFileError(text === null ? words.unreadable : null);
    if (text !== null) setKey(text);
  }

  const field = {
    label: words.label,
    hint: words.hint,
    error: fileError,
    value: key,
    onChange: setKey,
    maxLength: MAX_KEY_BYTES,
    mono: true,
  };
  const refused =
    refusal === 'key-changed'
      ? { title: words.mismatch, meaning: words.mismatchBody }
      : refusal && t.onions.mirrors.verdicts[refusal];
  return (
    <ConfirmDialog
      title={words.title}
      confirm={words.submit}
      busy={busy}
      onConfirm={() => void confirm()}
      onClose={onClose}
    >
      <p>{words.why}</p>
      <p>
        {t.onions.mirrors.howToConfirm} <strong>{words.warning}</strong>
      </p>
      {hideSensitive ? <TextField type="password" {...field} /> : <TextArea rows={3} {...field} />}
      <div className="row">
        <Button size="small" icon="file" onClick={() => picker.current?.click()}>
          {words.chooseFile}
        </Button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void load(target.files[0]);
            target.value = '';
          }}
        />
      </div>
      <ProblemBox problem={problem} />
      {refused && (
        <Callout tone="bad" title={refused.title} role="alert">
          {refused.meaning}
        </Callout>
      )}
    </ConfirmDialog>
  );
}
