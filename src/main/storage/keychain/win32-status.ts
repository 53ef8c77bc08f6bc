import { loadSystemLibrary } from '../../../shared/node/system-library';

const FORMAT_MESSAGE_FROM_SYSTEM = 0x1000;
const FORMAT_MESSAGE_IGNORE_INSERTS = 0x200;
const MAX_MESSAGE_LENGTH = 1024;
/** Credential Manager's errors, and those of the RPC calls under it, all lie below this. */
const LAST_STATUS = 2300;

/** keytar garbles every character outside ASCII, by reading the system's code page as UTF-8. */
const asciiOf = (text: string): string => text.replace(/[^!-~]/g, '');

/**
 * keytar reports a Windows error only as the system's text for it, in the user's language. This
 * finds the number again, or gives null unless exactly one status has that text.
 */
export function win32StatusOf(message: string): number | null {
  const kernel32 = loadSystemLibrary('kernel32.dll');
  const formatMessage = kernel32.func(
    'uint32 __stdcall FormatMessageW(uint32, void *, uint32, uint32, void *, uint32, void *)',
  );
  const flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS;
  const buffer = Buffer.alloc(2 * MAX_MESSAGE_LENGTH);
  const textOf = (status: number): string => {
    const length = Number(formatMessage(flags, null, status, 0, buffer, MAX_MESSAGE_LENGTH, null));
    return asciiOf(buffer.toString('utf16le', 0, 2 * length));
  };

  const wanted = asciiOf(message);
  const statuses = Array.from({ length: LAST_STATUS }, (_, index) => index + 1);
  const [match, another] = statuses.filter((status) => textOf(status) === wanted);
  return another === undefined ? (match ?? null) : null;
}
