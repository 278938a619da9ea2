// The best stable matching in markets with ties.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { count, number, peak, proven, ratio, score, time } from './figures.mjs';
import { command, folder } from './markets.mjs';
import { measureAll, resultOf } from './processes.mjs';
import { studentsText } from './students.mjs';

/** `hrt.instance` of the IP-MATCH project's pyhrtc, which is not ours to ship. */
const GLASGOW = process.env.GLASGOW_MARKET;

const DEMANDS = [
  { name: 'even', title: 'even demand', positions: 5, skew: 1 },
  { name: 'scarce', title: 'scarce and skewed', positions: 4, skew: 3 },
];

const studentRows = (students, most, mostMb, goals = 'placed,applicants') =>
  DEMANDS.map((demand) => ({
    name: `${goals.includes(',') ? '' : `${goals}-`}${demand.name}-${students}`,
    title: `\`${goals}\`, ${number(students)} students, ${demand.title}`,
    measure() {
      const file = join(folder, 'students.match');
      writeFileSync(file, studentsText(students, demand));
      const { run, best } = measureAll({
        run: command('run', [file]),
        best: command('solve', [file], '--optimize', goals),
      });
      return [proven(resultOf(best).optimal), time(best), ratio(best.ms / run.ms, '`run`', most), peak(best, mostMb)];
    },
  }));

export const goals = {
  title: '`solve --optimize`',
  rows: [
    ...studentRows(4000, 4),
    ...['placed,applicants', 'worst', 'firsts'].flatMap((goals) => studentRows(42_000, 10, 500, goals)),
    {
      name: 'glasgow',
      title: '`placed`, the Glasgow market, at most 20 s',
      skipped: !GLASGOW && 'set GLASGOW_MARKET to its file',
      measure() {
        const { best } = measureAll({
          best: command('solve', [GLASGOW], '--optimize', 'placed', '--time-limit', '20'),
        });
        const { value, bound } = resultOf(best).objective;
        return [
          score(value, 'placed', { least: 757 }),
          count(bound, 'as bound', { most: 758 }),
          time(best),
          peak(best),
        ];
      },
    },
  ],
};
