import { useEffect, useState, type ReactNode } from 'react';
import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS } from '../../shared/limits';
import type { KeychainFault } from '../../shared/outcome';
import type { UserDetails } from '../../shared/verdict';
import { bridge } from '../bridge';
import { useApp, useCommon } from '../context';
import { Button } from './button';
import { TextField } from './fields';
import { KeychainNote, Note, Status, Working } from './note';

const FIELDS = ['name', 'username', 'personnummer', 'phone', 'words'] as const;
type Form = Record<(typeof FIELDS)[number], string>;

async function fetchForm(): Promise<Form> {
  const { words = [], ...rest } = await bridge.ask('details:get');
  return { name: '', username: '', personnummer: '', phone: '', ...rest, words: words.join(', ') };
}

function readForm({ words: wordText, ...rest }: Form): { details: UserDetails; wasCut: boolean } {
  const cut = (text: string): string => text.slice(0, MAX_DETAIL_LENGTH);
  const words = wordText.split(/[,;]/).flatMap((word) => word.trim() || []);
  const given = Object.entries(rest).flatMap(([name, text]) =>
    text ? [[name, cut(text)] as const] : [],
  );
  return {
    details: { ...Object.fromEntries(given), words: words.slice(0, MAX_EXTRA_WORDS).map(cut) },
    wasCut:
      words.length > MAX_EXTRA_WORDS ||
      [...words, ...Object.values(rest)].some((text) => text.length > MAX_DETAIL_LENGTH),
  };
}

export function AboutMe(): ReactNode {
  const { t, policy, details } = useCommon();
  const texts = t.settings.details;
  const hints: Partial<Form> = texts.hints;
  const isKept = useApp().settings.remembered.includes('details');
  const [form, setForm] = useState<Form | null>(null);
  const [number, setNumber] = useState({ isValid: true, isBeingTyped: false });
  const [saving, setSaving] = useState<'working' | 'saved' | KeychainFault | null>(null);
  useEffect(() => void fetchForm().then(setForm), []);
  if (!form) return <Working />;

  const change = async (changed: Form): Promise<void> => {
    const isBeingTyped = changed.personnummer !== form.personnummer;
    setForm(changed);
    setSaving(null);
    const { personnummerValid } = await bridge.ask('details:set', readForm(changed).details);
    setNumber({ isValid: personnummerValid, isBeingTyped });
  };
  const remember = async (): Promise<void> => {
    setSaving('working');
    const fault = await bridge.ask('details:remember');
    if (!fault) setForm(await fetchForm());
    setSaving(fault ?? 'saved');
  };

  return (
    <>
      <p className="hint">{isKept ? texts.whyKept : texts.why}</p>
      <div className="about-me">
        {FIELDS.map((name) => (
          <TextField
            key={name}
            label={texts.fields[name]}
            hint={hints[name]}
            problem={
              name === 'personnummer' && !number.isValid && !number.isBeingTyped && texts.badNumber
            }
            value={form[name]}
            onChange={(event) => void change({ ...form, [name]: event.target.value })}
            onBlur={() => setNumber((last) => ({ ...last, isBeingTyped: false }))}
          />
        ))}
      </div>
      {policy.allowRemembering && (
        <div className="actions">
          <Button onClick={() => void remember()}>{isKept ? texts.update : texts.remember}</Button>
        </div>
      )}
      <Status>
        {readForm(form).wasCut && <Note tone="warning">{texts.tooMuch}</Note>}
        {saving === null ? (
          <KeychainNote lead={t.faults.detailsUnread} fault={details.fault} />
        ) : saving === 'working' ? (
          <Working />
        ) : saving === 'saved' ? (
          isKept && <Note tone="good">{texts.saved}</Note>
        ) : (
          <KeychainNote lead={texts.notSaved} fault={saving} />
        )}
      </Status>
    </>
  );
}
