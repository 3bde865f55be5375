import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** One sentence on what the screen is for. */
  lead?: string;
  actions?: ReactNode;
  /** Take the window's whole height and width, for a table that scrolls by itself. */
  fill?: boolean;
  children: ReactNode;
}

/** The frame of a screen. The shell moves focus to its heading after navigation. */
export function Screen({ title, lead, actions, fill, children }: Props) {
  return (
    <div className={fill ? 'screen screen-fill' : 'screen'}>
      <header className="screen-header">
        <div>
          <h1 tabIndex={-1}>{title}</h1>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}
