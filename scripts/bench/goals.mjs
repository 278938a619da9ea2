// The best stable matching in markets with ties.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { command, folder } from './markets.mjs';
import { measureAll } from './processes.mjs';
import { studentsText } from './students.mjs';
import { figure, row, table, verdict } from './table.mjs';

/** `hrt.instance` of the IP-MATCH project's pyhrtc, which is not ours to ship. */
const GLASGOW = process.env.GLASGOW_MARKET ?? join(root, '..', 'shared', 'markets', 'glasgow', 'hrt.instance');

export function benchGoals() {
  table('`solve --optimize`', 'Median', 'Peak', 'Result', 'Target', 'Met');
  const optimizing = (file, goals, ...more) => command('solve', [file, '--optimize', goals, ...more]);
  for (const [students, most, mostMb] of [
    [4000, 4],
    [42_000, 10, 500],
  ]) {
    for (const [kind, shape] of Object.entries({
      'even demand': { positions: 5, skew: 1 },
      'scarce and skewed': { positions: 4, skew: 3 },
    })) {
      const file = join(folder, 'students.match');
      writeFileSync(file, studentsText(students, shape));
      const { run, best } = measureAll({ run: command('run', [file]), best: optimizing(file, 'placed,applicants') }, 3);
      const [ratio, { optimal }] = [best.ms / run.ms, JSON.parse(best.stdout)];
      row(
        `\`placed,applicants\`, ${figure(students)} students, ${kind}`,
        `${figure(best.ms)} ms`,
        `${figure(best.mb)} MB`,
        `${optimal ? 'proven' : 'not proven'}, ${ratio.toFixed(1)} × \`run\``,
        `proven, ${most} ×${mostMb ? `, ${mostMb} MB` : ''}`,
        verdict(optimal && ratio <= most && best.mb <= (mostMb ?? Infinity)),
      );
    }
  }
  if (existsSync(GLASGOW)) {
    const { best } = measureAll({ best: optimizing(GLASGOW, 'placed', '--time-limit', '20') }, 3);
    const { value, bound } = JSON.parse(best.stdout).objective;
    row(
      '`placed`, the Glasgow market, at most 20 s',
      `${figure(best.ms)} ms`,
      `${figure(best.mb)} MB`,
      `${value} placed, bound ${bound}`,
      '757 placed, bound 758',
      verdict(value >= 757 && bound === 758),
    );
  } else row('`placed`, the Glasgow market', '', '', 'skipped: set GLASGOW_MARKET to its file', '', '');
}
