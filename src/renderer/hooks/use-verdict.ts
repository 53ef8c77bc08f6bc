import { useCallback } from 'react';
import type { PasswordKind, Verdict } from '../../shared/verdict';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { useAnswer } from './use-answer';

/** A verdict with the kind that it was given for, so that its wording never mixes the two. */
export interface Judged {
  verdict: Verdict;
  kind: PasswordKind;
}

export function useVerdict(password: string, kind: PasswordKind, other = ''): Judged | null {
  const { revision } = useCommon().details;
  const check = useCallback(async () => {
    const otherPassword = other || undefined;
    const verdict = await bridge.ask('check', { password, kind, otherPassword });
    return { verdict, kind, revision };
  }, [password, kind, other, revision]);
  return useAnswer(password ? check : null);
}
