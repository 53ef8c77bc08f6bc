import { useCallback } from 'react';
import type { PasswordKind, Verdict } from '../../shared/verdict';
import { bridge } from '../bridge';
import { useCommon } from '../context';
import { useAsyncResult } from './use-async-result';

/** A verdict with the kind that it was given for, which may lag behind the kind on screen. */
export interface Judged {
  verdict: Verdict;
  kind: PasswordKind;
}

export function useVerdict(password: string, kind: PasswordKind, other = ''): Judged | null {
  // The revision is in the callback only so that a change of details asks for a new verdict.
  const { revision } = useCommon().details;
  const check = useCallback(async () => {
    const otherPassword = other || undefined;
    const verdict = await bridge.ask('check', { password, kind, otherPassword });
    return { verdict, kind, revision };
  }, [password, kind, other, revision]);
  return useAsyncResult(password ? check : null);
}
