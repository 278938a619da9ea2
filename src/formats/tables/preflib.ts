// Lays out a file of PrefLib, the library of preference data, as tables. Its voters are the people, numbered from 1.
import { enforceLimit } from '../../model/input/limits';
import { refusal } from '../../model/input/problems';
import { guarded, nameCell } from './cells';
import { Grid } from './grid';
import type { ParsedSheet } from './sheet';

const ALTERNATIVE = /^#\s*ALTERNATIVE NAME (\d+):\s*(.*)$/i;
const ORDER = /^(\d+)\s*:([\d\s,{}]*)$/;

export function parsePrefLib(file: string, text: string): ParsedSheet[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const jobs = new Map<string, { cell: string; line: number }>();
  lines.forEach((line, at) => {
    const [, number, name] = ALTERNATIVE.exec(line) ?? [];
    if (number) jobs.set(number, { cell: guarded(nameCell(name || number)), line: at + 1 });
  });

  const lists = new Grid([['applicant', 'rank', 'choice']]);
  const lineOfRow = [1];
  let people = 0;
  lines.forEach((line, at) => {
    if (line === '' || line.startsWith('#')) return;
    const place = { file, line: at + 1, column: 1 };
    const [, times, order] = ORDER.exec(line) ?? [];
    if (!times) throw refusal('syntax-error', place, 'a line of PrefLib is a count and an order, like 2: 1,{2,3}');
    const entries = (order.match(/\{[^{}]*\}|\d+/g) ?? []).flatMap((tier, rank) =>
      (tier.match(/\d+/g) ?? []).map((number) => {
        if (jobs.size > 0 && !jobs.has(number))
          throw refusal('unknown-name', place, `no alternative has the number ${number}`);
        return [String(rank + 1), jobs.get(number)?.cell ?? number];
      }),
    );
    enforceLimit('people', people + Number(times), place);
    enforceLimit('rows', lists.length + Number(times) * entries.length, place);
    for (const last = people + Number(times); people < last; people++) {
      for (const entry of entries.length > 0 ? entries : [['', '']]) {
        lists.add([String(people + 1), ...entry]);
        lineOfRow.push(at + 1);
      }
    }
  });

  const sheetOf = (name: string, rows: Grid, lineOf: readonly number[]): ParsedSheet => ({
    file,
    name,
    rows,
    placeOfCell: (row) => ({ file, ...(row && { line: lineOf[row], column: 1 }) }),
  });
  const declared = [{ cell: 'job', line: 1 }, ...jobs.values()];
  const names = sheetOf(
    'jobs',
    new Grid(declared.map(({ cell }) => [cell])),
    declared.map(({ line }) => line),
  );
  return [sheetOf('applicants', lists, lineOfRow), ...(jobs.size > 0 ? [names] : [])];
}
