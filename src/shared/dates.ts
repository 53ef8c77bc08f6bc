const DAY_MS = 86_400_000;

/** The calendar day where the user is, as YYYY-MM-DD. */
export function localDay(moment: Date): string {
  const day = Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate());
  return new Date(day).toISOString().slice(0, 10);
}

export function isDay(text: string): boolean {
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === text;
}

/** A day as people type it, year first: 2026-03-04, 2026/3/4 or 20260304. */
export function readDay(text: string): string | null {
  const parts = /^(\d{4})(?:(\d\d)(\d\d)|[-–/. ](\d\d?)[-–/. ](\d\d?))$/.exec(text.trim());
  if (!parts) return null;
  const numbers = parts.slice(1).filter(Boolean);
  const day = numbers.map((number) => number.padStart(2, '0')).join('-');
  return isDay(day) ? day : null;
}

/** If the later month is too short, this gives its last day: 31 January plus one is 28 February. */
export function addMonths(day: string, months: number): string {
  const start = new Date(day);
  const end = new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + months + 1, 0));
  end.setUTCDate(Math.min(start.getUTCDate(), end.getUTCDate()));
  return end.toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}
