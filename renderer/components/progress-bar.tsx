interface Props {
  label: string;
  done?: number;
  /** 0 when the size of the work is not known. */
  total?: number;
}

export function ProgressBar({ label, done = 0, total = 0 }: Props) {
  const percent = total > 0 ? Math.min(100, Math.floor((100 * done) / total)) : undefined;
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={{ width: percent === undefined ? undefined : `${percent}%` }} />
    </div>
  );
}
