import type { Account } from '../../../shared/check';
import type { System } from '../../../shared/state';
import { runProgram, type Lookup } from './lookup';
import { personalPartOf } from './personal';
import { linuxAccount, macAccount } from './unix';
import { windowsAccount } from './windows';

const LOOKUPS: Record<System, Lookup> = {
  windows: windowsAccount,
  mac: macAccount,
  linux: linuxAccount,
};

/** Calls `onFound` with the signed-in user, and again as more is learnt. It can take many seconds. */
export async function findAccount(
  system: System,
  onFound: (account: Account) => void,
  env = process.env,
  run = runProgram,
): Promise<void> {
  for await (const account of LOOKUPS[system](env, run)) onFound(personalPartOf(account));
}
