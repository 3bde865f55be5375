import { useId, type ReactNode } from 'react';
import type { ChoiceProps } from './fields.tsx';

interface Props {
  label: string;
  description?: ReactNode;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

function Toggle(props: Props & { kind: 'switch' | 'checkbox' }) {
  const { kind, label, description, checked, disabled, onChange } = props;
  const id = useId();
  return (
    <div className={`toggle toggle-${kind}`}>
      <input
        id={id}
        type="checkbox"
        role={kind === 'switch' ? kind : undefined}
        checked={checked}
        disabled={disabled}
        aria-describedby={description ? `${id}-description` : undefined}
        onChange={(event) => onChange(event.target.checked)}
      />
      <div>
        <label htmlFor={id}>{label}</label>
        {description && (
          <p id={`${id}-description`} className="muted small">
            {description}
          </p>
        )}
      </div>
    </div>
  );
}

/** For a setting that is saved at once. */
export const Switch = (props: Props) => <Toggle kind="switch" {...props} />;

export const Checkbox = (props: Props) => <Toggle kind="checkbox" {...props} />;

/** A few choices side by side: a radio group. It also serves to pick one view of several. */
export function Segmented<Value extends string>(props: { label: string } & ChoiceProps<Value>) {
  const { label, value, options, onChange } = props;
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            className="covering-input"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
