// The statistics that can be published, as one HTML file. It names no person, shows no list and has no script.
import { renderToString } from 'preact-render-to-string';
import type { Judgement } from '../../model/market/stability';
import type { ResultRecord } from '../../model/record/record';
import { figure } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { choiceCounts, coupleCounts, jobStatistics } from '../../results/statistics';
import { placementLine } from '../../results/verdict';
import { presetOf } from '../../solve/goals/presets';
import { ChoiceBars } from './overview';
import type { Assets } from './report';
import { compareValues } from './rows';
import { Name } from './text';

function goalsText(goals: readonly string[]): string {
  const own = goals.filter((goal) => goal !== 'moved');
  const words = [
    ...(own.length < goals.length ? ['Move the fewest people from an earlier result'] : []),
    presetOf(own)?.label ?? [],
  ].flat();
  return words.length > 0 ? `${words.join('. ')} (${goals.join(',')})` : goals.join(',') || 'none';
}

export function statisticsHtml(judgement: Judgement, record: ResultRecord, { style }: Assets): string {
  const couples = coupleCounts(judgement);
  const { jobNames } = judgement.market;
  // Jobs that only people's lists name are declared in the order of those lists, which must not show.
  const jobs = jobStatistics(judgement).sort((one, other) => compareValues(jobNames[one.job], jobNames[other.job]));
  const facts = [
    ['Goals', goalsText(record.goals)],
    ...(record.draw === undefined ? [] : [['Seed of the draw', printable(record.draw)]]),
    ...(record.seed === null ? [] : [['Seed of the lottery', String(record.seed)]]),
    ['Fingerprint of the lists', record.fingerprint],
    ['Hash of the result', record.rows],
    ['Made with', `Matchwright ${record.version}`],
  ];
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={`default-src 'none'; style-src '${style.hash}'`} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Statistics of the match</title>
        <style dangerouslySetInnerHTML={{ __html: style.text }} />
      </head>
      <body class="report statistics">
        <h1>Statistics of the match</h1>
        <p>{placementLine(judgement)}</p>
        <p class="quiet">
          {judgement.verdict === 'stable'
            ? 'The result is stable: no person and job would both rather have each other, as far as the rules allow.'
            : 'The result is not stable.'}
        </p>
        <h2>Which choice people got</h2>
        <ChoiceBars counts={choiceCounts(judgement)} />
        {couples.length > 0 && (
          <>
            <h2>Couples</h2>
            <table class="facts">
              {couples.map(({ label, couples: number }) => (
                <tr>
                  <th scope="row">{label}</th>
                  <td>{figure(number)}</td>
                </tr>
              ))}
            </table>
            <p class="quiet">Together means at one job, or at two of one group.</p>
          </>
        )}
        <h2>Demand for each job</h2>
        <table class="demand">
          <thead>
            <tr>
              {['Job', 'Put it 1st', 'Asked for it', 'Positions', 'Filled'].map((title) => (
                <th>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {jobs.map(({ job, firsts, demand, positions, filled, isClosed }) => (
              <tr>
                <td>
                  <Name text={jobNames[job]} />
                </td>
                {[firsts, demand, positions].map((number) => (
                  <td>{figure(number)}</td>
                ))}
                <td>{isClosed ? 'closed' : figure(filled)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <h2>How it was decided</h2>
        <table class="facts">
          {facts.map(([label, value]) => (
            <tr>
              <th scope="row">{label}</th>
              <td>{value}</td>
            </tr>
          ))}
        </table>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}
