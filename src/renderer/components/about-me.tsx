import { useEffect, useRef, useState, type ReactNode } from 'react';
import { MAX_DETAIL_LENGTH, MAX_EXTRA_WORDS } from '../../shared/limits';
import { mayHaveChanged, type KeychainFault } from '../../shared/result';
import type { UserDetails } from '../../shared/verdict';
import { bridge } from '../bridge';
import { useApp, useCommon } from '../context';
import { Button } from './button';
import { Disclosure } from './disclosure';
import { TextField } from './fields';
import { KeychainNote, Note, Status, Working } from './note';

const FIELDS = ['name', 'username', 'personnummer', 'phone', 'words'] as const;
/** A field that is left out has not been touched, so the signed-in account may fill it. */
type Form = Partial<Record<(typeof FIELDS)[number], string>>;

async function fetchForm(): Promise<Form> {
  const { words = [], ...rest } = await bridge.ask('details:get');
  return { ...rest, words: words.join(', ') };
}

function readForm({ words: wordText = '', ...rest }: Form): {
  details: UserDetails;
  wasCut: boolean;
} {
  const cut = (text: string): string => text.slice(0, MAX_DETAIL_LENGTH);
  const words = wordText.split(/[,;]/).flatMap((word) => word.trim() || []);
  const given = Object.entries(rest).flatMap(([name, text]) =>
    // An emptied name or username is sent as empty, or the signed-in account's would be used.
    text || name === 'name' || name === 'username' ? [[name, cut(text)] as const] : [],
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
  const hints: Form = texts.hints;
  const fromAccount: Form = details.fromAccount;
  const { remembered, unsure } = useApp().settings;
  const isKept = remembered.includes('details');
  const edits = useRef(0);
  const [form, setForm] = useState<Form | null>(null);
  const [number, setNumber] = useState({ isValid: true, isBeingTyped: false });
  const [saving, setSaving] = useState<'working' | 'saved' | KeychainFault | null>(null);
  // Settings may find saved details that the settings file had lost track of.
  useEffect(() => void fetchForm().then(setForm), [isKept]);
  if (!form) return <Working />;

  const change = async (changed: Form): Promise<void> => {
    const isBeingTyped = changed.personnummer !== form.personnummer;
    edits.current += 1;
    setForm(changed);
    setSaving(null);
    const { personnummerValid } = await bridge.ask('details:set', readForm(changed).details);
    setNumber({ isValid: personnummerValid, isBeingTyped });
  };
  const remember = async (): Promise<void> => {
    setSaving('working');
    const editsBefore = edits.current;
    const fault = await bridge.ask('details:remember');
    const saved = fault ? null : await fetchForm();
    // What was typed while the keychain worked may have missed the save.
    if (saved && edits.current !== editsBefore) return;
    if (saved) setForm(saved);
    setSaving(fault ?? 'saved');
  };

  return (
    <>
      <p className="hint">{isKept || unsure.includes('details') ? texts.whyKept : texts.why}</p>
      <div className="about-me">
        {FIELDS.map((name) => (
          <TextField
            key={name}
            label={texts.fields[name]}
            hint={fromAccount[name] ? texts.fromAccount : hints[name]}
            problem={
              name === 'personnummer' && !number.isValid && !number.isBeingTyped && texts.badNumber
            }
            value={form[name] ?? fromAccount[name] ?? ''}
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
          <KeychainNote
            lead={mayHaveChanged(saving) ? texts.maybeSaved : texts.notSaved}
            fault={saving}
          />
        )}
      </Status>
    </>
  );
}

/** The form in a fold, with the signed-in account's name and username beside the summary. */
export function FoldedAboutMe({ children }: { children?: ReactNode }): ReactNode {
  const { t, details } = useCommon();
  const { name, username } = details.fromAccount;
  return (
    <Disclosure summary={t.check.aboutMe} aside={[name, username].filter(Boolean).join(' · ')}>
      <AboutMe />
      {children}
    </Disclosure>
  );
}
