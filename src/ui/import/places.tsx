// Leads from a question or a remark to its cell.
import type { JSX } from 'preact';
import type { Remark } from './import-preview';

type Place = Pick<Remark, 'table' | 'row' | 'column'>;

export function placeId({ table, row, column }: Place): string {
  return `place-${table}-${row ?? ''}-${column ?? ''}`;
}

export function ShowPlace({ table, row, column }: Place): JSX.Element | null {
  if (table === undefined) return null;
  const show = (): void => {
    const element = [{ row, column }, { row }, { column }, {}]
      .map((place) => document.getElementById(placeId({ table, ...place })))
      .find((each) => each);
    element?.scrollIntoView({ block: 'center', inline: 'center' });
    const role = element?.matches('th') ? element.querySelector('select') : undefined;
    (role ?? element)?.focus({ preventScroll: true });
  };
  return (
    <button class="text link" onClick={show}>
      Show in the table
    </button>
  );
}
