// Numbers, plurals and lists in English.
import { isCompound } from './marks';

/** 42000 as "42,000". `toLocaleString` would cost every command the start-up of ICU. */
export function figure(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${figure(number)} ${number === 1 ? singular : plural}`;
}

export function ordinal(number: number): string {
  const isTeen = number % 100 >= 11 && number % 100 <= 13;
  return figure(number) + (isTeen ? 'th' : (['th', 'st', 'nd', 'rd'][number % 10] ?? 'th'));
}

/** "a, b and c", or "a, b and 7 more" past `limit` items. */
export function listed(items: readonly string[], limit = 10, conjunction = 'and'): string {
  const shown = items.length > limit ? [...items.slice(0, limit), `${figure(items.length - limit)} more`] : items;
  if (shown.length < 2) return shown.join('');
  const [between, beforeLast] = shown.some(isCompound) ? ['; ', '; '] : [', ', ' '];
  return `${shown.slice(0, -1).join(between)}${beforeLast}${conjunction} ${shown.at(-1)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** A mean, or a dash where there is nothing to average. */
export function decimal(number: number | null): string {
  return number === null ? '–' : number.toFixed(2);
}

/** Past this many of a kind, a listing for people says how many more there are. JSON is never cut. */
export const MOST_SHOWN = 1000;

export function capped<T>(items: readonly T[], line: (item: T) => string, most = MOST_SHOWN): string[] {
  const lines = items.slice(0, most).map(line);
  if (items.length > most) lines.push(`… and ${figure(items.length - most)} more`);
  return lines;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => (line === '' ? line : `  ${line}`));
}
