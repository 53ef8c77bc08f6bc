import type { Account } from '../../../shared/check';
import type { SelfTestResult } from '../../../shared/self-test';
import type { System } from '../../../shared/state';
import { findAccount } from '../../desktop/account';
import { runProgram, type RunProgram } from '../../desktop/account/lookup';

/** Says whether a name was found, never which. */
export async function checkAccount(
  system: System,
  run: RunProgram = runProgram,
): Promise<SelfTestResult> {
  const accounts: Account[] = [];
  const replies: string[] = [];
  // The lookup falls back on an environment variable, so only the programs show that it works.
  const watched: RunProgram = async (...command) => {
    const printed = await run(...command);
    replies.push(printed);
    return printed;
  };
  await findAccount(system, (account) => accounts.push(account), process.env, watched);
  if (accounts.at(-1)?.name) return { reason: 'account-found' };
  // One answer is enough: outside a domain, Windows' last query always fails.
  return { reason: replies.some(Boolean) ? 'account-without-name' : 'account-no-answer' };
}
