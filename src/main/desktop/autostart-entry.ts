const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Without this, a line break in a value would start a new key. */
function escapeValue(value: string): string {
  return value.replace(/[\\\n\r\t]/g, (character) => ESCAPES[character] ?? character);
}

/** The `Exec` key has a shell's quoting, and takes "%" for the start of a placeholder. */
function quoteArgument(argument: string): string {
  return `"${argument.replace(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`;
}

/** An XDG desktop entry. `TryExec` makes the desktop skip it once the app has been uninstalled. */
export function autostartEntry(name: string, command: string[]): string {
  const keys = {
    Type: 'Application',
    Name: name,
    TryExec: command[0] ?? '',
    Exec: command.map(quoteArgument).join(' '),
    Icon: 'ju-password-helper',
  };
  const lines = Object.entries(keys).map(([key, value]) => `${key}=${escapeValue(value)}\n`);
  return `[Desktop Entry]\n${lines.join('')}`;
}

/** A desktop's own list of start-up programs turns an entry off with one of these keys. */
const TURNED_OFF = /^(?:Hidden\s*=\s*true|X-(?:GNOME|MATE)-Autostart-enabled\s*=\s*false)\s*$/;

export function isAutostartOn(entry: string): boolean {
  return !entry.split('\n').some((line) => TURNED_OFF.test(line));
}
