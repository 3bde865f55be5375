import type { ComponentProps } from 'react';
import { Icon, type IconName } from './icon.tsx';

export interface ButtonProps extends ComponentProps<'button'> {
  /** At most one `primary` in view. */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  size?: 'small' | 'normal' | 'large';
  /** With no children, give an `aria-label`. */
  icon?: IconName;
  busy?: boolean;
}

/** A busy or disabled button ignores clicks but keeps the keyboard's focus. */
export function Button(props: ButtonProps) {
  const { variant = 'secondary', size = 'normal', icon, busy, disabled, ...native } = props;
  const { className = '', children, onClick, ...rest } = native;
  const inert = busy === true || disabled === true;
  const shown = busy ? 'spinner' : icon;
  return (
    <button
      type="button"
      title={children ? undefined : rest['aria-label']}
      {...rest}
      className={`button button-${variant} button-${size} ${className}`}
      aria-disabled={inert || undefined}
      onClick={inert ? (event) => event.preventDefault() : onClick}
    >
      {shown && <Icon name={shown} />}
      {children && <span>{children}</span>}
    </button>
  );
}
