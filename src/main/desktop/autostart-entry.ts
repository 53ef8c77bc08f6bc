/** An Exec value is unescaped twice: as a string, then as a command line. */
function quote(argument: string): string {
  const asArgument = `"${argument.replace(/["`$\\]/g, '\\$&')}"`;
  return asArgument.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('%', '%%');
}

/** An XDG desktop entry. `TryExec` keeps it quiet once the app has been uninstalled. */
export function autostartEntry(name: string, command: string[]): string {
  return [
    '[Desktop Entry]',
    'Type=Application',
    `Name=${name}`,
    `TryExec=${command[0] ?? ''}`,
    `Exec=${command.map(quote).join(' ')}`,
    'Icon=ju-password-helper',
    '',
  ].join('\n');
}

/** A desktop's own list of start-up programs turns an entry off with one of these keys. */
export function isAutostartOn(entry: string): boolean {
  return !/^(?:Hidden\s*=\s*true|X-(?:GNOME|MATE)-Autostart-enabled\s*=\s*false)\s*$/m.test(entry);
}
