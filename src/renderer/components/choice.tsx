import { useId, type ReactNode } from 'react';

interface Option<Value> {
  value: Value;
  label: string;
  hint?: string;
  lang?: string;
}

interface Props<Value> {
  legend: string;
  hideLegend?: boolean;
  variant?: 'segments' | 'list';
  options: Option<Value>[];
  value: Value | null;
  onChange: (value: Value) => void;
}

export function optionsFrom<Value extends string>(
  values: readonly Value[],
  labels: Record<Value, string>,
): Option<Value>[] {
  return values.map((value) => ({ value, label: labels[value] }));
}

/** Radio buttons, side by side or one to a row. */
export function Choice<Value extends string>(props: Props<Value>): ReactNode {
  const { legend, hideLegend, variant = 'segments', options, value, onChange } = props;
  const name = useId();
  return (
    <fieldset>
      <legend className={hideLegend ? 'unseen' : 'label'}>{legend}</legend>
      <div className={variant}>
        {options.map((option) => (
          <label
            key={option.value}
            lang={option.lang}
            className={variant === 'list' ? 'option' : ''}
          >
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <Caption label={option.label} hint={option.hint} />
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Checkbox({
  label,
  hint,
  checked,
  onChange,
}: {
  label: string;
  hint?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className="option">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      <Caption label={label} hint={hint} />
    </label>
  );
}

export function Caption({ label, hint }: { label: string; hint?: string }): ReactNode {
  if (!hint) return <span>{label}</span>;
  return (
    <span className="caption">
      <strong>{label}</strong> <span className="hint">{hint}</span>
    </span>
  );
}
