// Lays out letters and rosters as rows, for a mail merge.
import { nameCell } from '../../formats/tables/cells';
import type { Row } from '../../formats/tables/csv';
import type { OwnColumns } from '../../formats/tables/own-table';
import { plain } from '../../model/words/marks';
import { letterLines } from './letter';
import type { Mailing } from './mailing';
import type { Roster } from './rosters';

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
      breaksLines ? lines.join('\n') : lines.filter((line) => line !== '').join(' '),
      ...(own?.cellsOf(people[index]) ?? []),
    ];
  });
  return [distinct([...TITLES, ...(own?.titles ?? [])]), ...rows];
}

/** One row for each person at a job, and one for a job with no one. The organiser's columns hold lists, and stay out. */
export function rosterRows(rosters: readonly Roster[]): Row[] {
  if (rosters.some(({ parts }) => parts)) {
    const rowsOf = (roster: Roster): Row[] =>
      rosterRows(roster.parts ?? [roster])
        .slice(1)
        .map((row) => [roster.parts ? nameCell(roster.job) : '', ...row]);
    return [['group', 'job', 'positions', 'person'], ...rosters.flatMap(rowsOf)];
  }
  const rows = rosters.flatMap(({ job, positions, people }) =>
    (people.length > 0 ? people.map(nameCell) : ['']).map((person) => [nameCell(job), positions, person]),
  );
  return [['job', 'positions', 'person'], ...rows];
}
