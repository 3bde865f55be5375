import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Button } from './button.tsx';

interface Props {
  title: ReactNode;
  onClose: () => void;
  actions?: ReactNode;
  /** A `sheet` fills the window's side, for detail. */
  variant?: 'centred' | 'sheet';
  children: ReactNode;
}

/** Modal for as long as it is mounted. Escape closes it, and focus goes back to its opener. */
export function Dialog({ title, onClose, actions, variant = 'centred', children }: Props) {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className={`dialog dialog-${variant}`}
      aria-labelledby={id}
      onClose={onClose}
      onMouseDown={(event) => {
        if (event.target === event.currentTarget && variant === 'sheet') onClose();
      }}
    >
      <div className="dialog-frame">
        <header className="dialog-header">
          <h2 id={id}>{title}</h2>
          <Button
            variant="quiet"
            icon="cross"
            aria-label={t.window.common.close}
            onClick={onClose}
          />
        </header>
        <div className="dialog-body">{children}</div>
        {actions && <div className="row dialog-actions">{actions}</div>}
      </div>
    </dialog>
  );
}

interface ConfirmProps extends Pick<Props, 'title' | 'onClose' | 'children'> {
  /** The verb on the button that goes ahead. */
  confirm: string;
  danger?: boolean;
  busy?: boolean;
  onConfirm: () => void;
}

export function ConfirmDialog({ confirm, danger, busy, onConfirm, ...dialog }: ConfirmProps) {
  const actions = (
    <>
      <Button onClick={dialog.onClose}>{t.window.common.cancel}</Button>
      <Button variant={danger ? 'danger' : 'primary'} busy={busy} onClick={onConfirm}>
        {confirm}
      </Button>
    </>
  );
  return <Dialog {...dialog} actions={actions} />;
}
