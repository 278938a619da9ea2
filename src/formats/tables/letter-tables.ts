// Lays out letters and rosters as rows, for a mail merge.
import { letterLines } from '../../wording/letter';
import type { Mailing } from '../../wording/mailing';
import { plain } from '../../wording/marks';
import type { Roster } from '../../wording/rosters';
import { nameCell, textCell } from './cells';
import type { Row } from './csv';
import type { OwnColumns } from './own-table';

const TITLES = ['person', 'job', 'choice', 'explanation'];

/** A mail merge needs every title to differ, whatever its case. */
function distinct(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  return titles.map((title) => {
    let unique = title;
    for (let number = 2; taken.has(unique.toLowerCase()); number++) unique = `${title} (${number})`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

/** One row a person. Only a workbook keeps line breaks, since many programs end a CSV's row at one. */
export function letterRows({ people, letters }: Mailing, own: OwnColumns | undefined, breaksLines: boolean): Row[] {
  const rows = letters.map((letter, index) => {
    const lines = letterLines(letter).map((line) => plain(line).trim());
    return [
      nameCell(letter.person),
      letter.job === null ? '' : nameCell(letter.job),
      letter.choice ?? '',
      textCell(breaksLines ? lines.join('\n') : lines.filter((line) => line !== '').join(' ')),
      ...(own?.cellsOf(people[index]).map(textCell) ?? []),
    ];
  });
  return [distinct([...TITLES, ...(own?.titles.map(textCell) ?? [])]), ...rows];
}

/** One row for each person at a job, and one for a job with no one. The organiser's columns hold lists, and stay out. */
export function rosterRows(rosters: readonly Roster[]): Row[] {
  const rows = rosters.flatMap(({ job, positions, people }) =>
    (people.length > 0 ? people.map(nameCell) : ['']).map((person) => [nameCell(job), positions, person]),
  );
  return [['job', 'positions', 'person'], ...rows];
}
