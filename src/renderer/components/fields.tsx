import { useId, type ComponentProps, type ReactNode } from 'react';
import type { Range } from '../../shared/generator';

function Field({
  id,
  label,
  children,
}: {
  id: string;
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="field">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      {children}
    </div>
  );
}

interface TextProps extends ComponentProps<'input'> {
  label: string;
  hint?: string;
  /** What is wrong with the value, if anything. */
  problem?: string | false;
}

export function TextField({ label, hint, problem, ...rest }: TextProps): ReactNode {
  const id = useId();
  return (
    <Field id={id} label={label}>
      <input
        id={id}
        className="input"
        autoComplete="off"
        aria-invalid={Boolean(problem)}
        aria-describedby={`${id}-note`}
        {...rest}
      />
      <p id={`${id}-note`} className={problem ? 'problem' : 'hint'} aria-live="polite">
        {problem || hint}
      </p>
    </Field>
  );
}

export function SelectField({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  options: { value: string; label: string }[];
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  const id = useId();
  return (
    <Field id={id} label={label}>
      <select
        id={id}
        className="input"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function SliderField({
  label,
  range,
  value,
  onChange,
}: {
  label: string;
  range: Range;
  value: number;
  onChange: (value: number) => void;
}): ReactNode {
  const id = useId();
  return (
    <Field id={id} label={label}>
      <div className="slider">
        <input
          id={id}
          type="range"
          min={range.min}
          max={range.max}
          value={value}
          onChange={(event) => onChange(event.target.valueAsNumber)}
        />
        <strong aria-hidden>{value}</strong>
      </div>
    </Field>
  );
}
