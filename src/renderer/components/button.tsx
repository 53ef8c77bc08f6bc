import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  icon?: LucideIcon;
}

export function Button({ variant = 'plain', icon: Icon, children, ...rest }: Props): ReactNode {
  return (
    <button type="button" className={`button ${variant}`} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}
