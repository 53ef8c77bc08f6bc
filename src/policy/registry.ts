// The policy as Group Policy and Intune write it: a subkey for each group, a value for each field.
import { logError } from '../shared/log';
import { fieldName, isSameName, type PolicyDocument } from './document';
import { PolicyRefusal } from './refusal';
import type { RegistryKey, RegistryValue } from './registry-api';

/** Under HKEY_LOCAL_MACHINE, which only an administrator can write to. The user's hive is not read. */
export const REGISTRY_KEY = 'Software\\Policies\\JU Password Helper';
export const REGISTRY_PATH = `HKLM\\${REGISTRY_KEY}`;

/** The registry has no null, so this field takes 0 for "never", as Active Directory's does. */
export const ZERO_MEANS_NULL = 'administrators.maxAgeMonths';

/** A line that is not blank, or all the lines of a PEM certificate. */
const LIST_ITEM = /-----BEGIN[^]*?(?:-----END.*|$)|\S.*/g;

const REG_SZ = 1;
const REG_EXPAND_SZ = 2;
const REG_DWORD = 4;
const REG_MULTI_SZ = 7;
const REG_QWORD = 11;

/** Windows only. Gives undefined if the key sets nothing. @throws PolicyRefusal */
export async function readRegistryPolicy(): Promise<PolicyDocument | undefined> {
  let key: RegistryKey | undefined;
  try {
    const { readMachineKey } = await import('./registry-api');
    key = readMachineKey(REGISTRY_KEY);
  } catch (error) {
    // There may be a policy that forbids something, so this must not pass for "no policy".
    logError('policy.registry-read-failed', error);
    const cause = error instanceof Error ? error.message : 'unknown error';
    throw new PolicyRefusal('unreadable', `The registry cannot be read: ${cause}`);
  }
  return key && documentOf(key);
}

export function documentOf(key: RegistryKey): PolicyDocument | undefined {
  const value = groupOf(key, []);
  return value && { value };
}

/** Gives undefined for a key with no values, which Windows leaves when a setting is withdrawn. */
function groupOf({ values, subkeys }: RegistryKey, path: string[]): object | undefined {
  const fields = new Map<string, unknown>();
  for (const value of values.filter(isSetting)) {
    fields.set(value.name, decode(value, fieldName([...path, value.name])));
  }
  for (const subkey of subkeys) {
    const group = groupOf(subkey, [...path, subkey.name]);
    if (!group) continue;
    if (fields.has(subkey.name)) {
      const field = fieldName([...path, subkey.name]);
      throw new PolicyRefusal('duplicate-field', `${field} is both a value and a key.`, { field });
    }
    fields.set(subkey.name, group);
  }
  return fields.size > 0 ? Object.fromEntries(fields) : undefined;
}

/** Not the key's unnamed value, nor a Group Policy instruction such as `**del.minLength`. */
function isSetting({ name }: RegistryValue): boolean {
  return name !== '' && !name.startsWith('**');
}

function decode({ type, data }: RegistryValue, field: string): unknown {
  const value = decodeData(type, data);
  if (value === undefined) {
    const explanation = `${field} must be a REG_DWORD, a REG_SZ or a REG_MULTI_SZ.`;
    throw new PolicyRefusal('wrong-value', explanation, { field });
  }
  return isSameName(field, ZERO_MEANS_NULL) && (value === 0 || value === '0') ? null : value;
}

function decodeData(type: number, data: Buffer): number | string | string[] | undefined {
  // Windows does not promise that a text ends with a NUL, or that a number has its full size.
  const texts = (): string[] => data.toString('utf16le').split('\0');
  switch (type) {
    case REG_DWORD:
      return data.length === 4 ? data.readUInt32LE() : undefined;
    case REG_QWORD:
      return data.length === 8 ? Number(data.readBigUInt64LE()) : undefined;
    case REG_SZ:
    case REG_EXPAND_SZ:
      // %VARIABLES% stay as they are, because a user can set them to anything.
      return texts()[0];
    case REG_MULTI_SZ:
      return (texts().join('\n').match(LIST_ITEM) ?? []).map((item) => item.trim());
    default:
      return undefined;
  }
}
