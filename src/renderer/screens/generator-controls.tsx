import type { ReactNode } from 'react';
import type { GeneratorView } from '../../shared/check';
import { withinLimits } from '../../shared/generator';
import { LANGUAGE_OPTIONS } from '../../shared/messages';
import { bridge } from '../bridge';
import { Checkbox, Choice } from '../components/choice';
import { SelectField, SliderField } from '../components/fields';
import { useCommon } from '../context';
import { useOptimisticSetting } from '../hooks/use-optimistic-setting';

/** The limits come from the policy, so no position of a control can break it. */
export function GeneratorControls(view: Pick<GeneratorView, 'options' | 'limits'>): ReactNode {
  const { t } = useCommon();
  const { limits } = view;
  const [options, draw] = useOptimisticSetting(view.options, (chosen) =>
    bridge.ask('generator:draw', chosen),
  );

  if (options.kind === 'passphrase') {
    const { words } = limits;
    if (!words) return null;
    return (
      <div className="controls">
        <SliderField
          label={t.generate.words}
          range={words[options.language]}
          value={options.words}
          onChange={(count) => draw({ ...options, words: count })}
        />
        <Choice
          legend={t.generate.language}
          options={LANGUAGE_OPTIONS}
          value={options.language}
          onChange={(language) => draw(withinLimits({ ...options, language }, limits))}
        />
        <SelectField
          label={t.generate.separator}
          options={limits.separators.map((value) => ({
            value,
            label: value ? `${t.secret.symbol(value)} ( ${value} )` : t.generate.noSeparator,
          }))}
          value={options.separator}
          onChange={(separator) => draw({ ...options, separator })}
        />
      </div>
    );
  }

  return (
    <div className="stack">
      {options.kind === 'complex' && (
        <SliderField
          label={t.generate.length}
          range={limits.length}
          value={options.length}
          onChange={(length) => draw({ ...options, length })}
        />
      )}
      {limits.symbols && (
        <Checkbox
          label={t.generate.symbols}
          checked={options.symbols}
          onChange={(symbols) => draw({ ...options, symbols })}
        />
      )}
      {options.kind === 'complex' && (
        <Checkbox
          label={t.generate.awkward}
          checked={options.awkward}
          onChange={(awkward) => draw({ ...options, awkward })}
        />
      )}
    </div>
  );
}
