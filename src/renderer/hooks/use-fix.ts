import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import { mayBeFixed, type FixChange } from '../../shared/fix';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { useAsyncResult } from './use-async-result';
import type { Judged } from './use-verdict';

/** A password that the app has put in the field, in the place of the typed one. */
export interface Replacement {
  typed: string;
  password: string;
  /** Null for a fresh password, which has nothing of the typed one. */
  changes: FixChange[] | null;
}

interface Field {
  value: string;
  onChange: (value: string) => void;
  judged: Judged | null;
  otherPassword?: string;
}

export interface FixControl {
  /** The changes that a fix would make, or `fresh` if there is none. Null if nothing is wrong. */
  offer: FixChange[] | 'fresh' | null;
  accept: () => void;
  /** Lasts until the field is edited or emptied. */
  replacement: Replacement | null;
  undo: () => void;
  /** No fresh password passes together with the person's details. */
  isImpossible: boolean;
}

/** Offers a fix or a fresh password for a failing field, applies it, and can undo it. */
export function useFix({ value, onChange, judged, otherPassword }: Field): FixControl {
  const { revision } = useCommon().details;
  const [replacement, setReplacement] = useState<Replacement | null>(null);
  const [failedFor, setFailedFor] = useState<{ typed: string; wasFresh: boolean } | null>(null);
  if (replacement && replacement.password !== value) setReplacement(null);
  if (failedFor && failedFor.typed !== value) setFailedFor(null);

  const kind = judged?.kind ?? 'account';
  const other = otherPassword === '' ? undefined : otherPassword;
  const askOffer = useCallback(async () => {
    const changes = await bridge.ask('fix:offer', { password: value, kind, otherPassword: other });
    return { changes, revision };
  }, [value, kind, other, revision]);
  const isFailing = value !== '' && judged?.verdict.ok === false;
  const answer = useAsyncResult(isFailing ? askOffer : null);
  // The verdict may know more than the engine does: the history, or the online leak check.
  const isFixable = !failedFor && judged?.verdict.findings.every(mayBeFixed);
  const offer = answer && ((isFixable ? answer.changes : null) ?? 'fresh');

  async function fetchReplacement(): Promise<Omit<Replacement, 'typed'> | null> {
    const context = { kind, otherPassword: other };
    if (offer !== 'fresh') return bridge.ask('fix:apply', { password: value, ...context });
    const password = await bridge.ask('fix:fresh', context);
    return password === null ? null : { password, changes: null };
  }

  const latestValue = useRef(value);
  useLayoutEffect(() => {
    latestValue.current = value;
  });

  async function accept(): Promise<void> {
    const found = await fetchReplacement();
    // Main may have waited on a keychain prompt, and the person may have typed on.
    if (latestValue.current !== value) return;
    if (!found) {
      setFailedFor({ typed: value, wasFresh: offer === 'fresh' });
      return;
    }
    onChange(found.password);
    setReplacement({ ...found, typed: value });
  }

  return {
    offer,
    replacement,
    isImpossible: failedFor?.wasFresh ?? false,
    accept: () => void accept(),
    undo: () => onChange(replacement?.typed ?? value),
  };
}
