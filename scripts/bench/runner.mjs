// Runs the chosen rows, prints their tables, and compares their figures with the record.
//
// A group is `{ title, rows }`, and a row is `{ name, title, measure }`. `measure` gives a list of figures from
// figures.mjs. A row may also have `skipped`, the reason why it cannot run, and `series`, under which its answer is counted.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { ANSWERS, number } from './figures.mjs';

const FLAGS = ['--list', '--record'];
const COLUMNS = ['Row', 'Measured', 'Target', 'Met', 'Against the record'];

const line = (...cells) => `| ${cells.join(' | ')} |`;
/** `hard` and `hard/all-couples` both choose `hard/all-couples-1`, which does not choose `hard/all-couples-10`. */
const chooses = (word, id) => id === word || id.startsWith(`${word}/`) || id.startsWith(`${word}-`);

/** Gives the exit status: 1 if a figure got worse or a row failed, and 2 for a wrong argument. */
export async function runBenchmark(groups, args, recordPath, { log, error } = console) {
  const rows = Object.entries(groups).flatMap(([name, group]) =>
    group.rows.map((row) => ({ ...row, group, id: `${name}/${row.name}` })),
  );
  const words = args.filter((arg) => !FLAGS.includes(arg));
  const unknown = words.find((word) => !rows.some(({ id }) => chooses(word, id)));
  if (unknown !== undefined) {
    error(`The benchmark has no row or group ${unknown}. Its groups are ${Object.keys(groups).join(', ')}.`);
    error('--list names the rows, and --record rewrites the record of those that run.');
    return 2;
  }
  const chosen = rows.filter(({ id }) => words.length === 0 || words.some((word) => chooses(word, id)));
  if (args.includes('--list')) {
    const width = Math.max(...chosen.map(({ id }) => id.length));
    for (const { id, title } of chosen) log(`${id.padEnd(width)}  ${title}`);
    return 0;
  }

  const record = existsSync(recordPath) ? JSON.parse(readFileSync(recordPath, 'utf8')) : {};
  const outcomes = [];
  log(
    `${cpus()[0].model}, ${availableParallelism()} cores, ${number(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
  );
  for (const group of new Set(chosen.map((row) => row.group))) {
    log(`\n${line(group.title, ...COLUMNS)}\n${line('---', ...COLUMNS.map(() => '---'))}`);
    for (const row of chosen.filter((each) => each.group === group)) {
      outcomes.push(await outcomeOf(row, record[row.id]));
      log(line(row.title, `\`${row.id}\``, ...cellsOf(outcomes.at(-1))));
    }
    const tallies = talliesOf(outcomes.filter(({ row }) => row.group === group));
    if (tallies.length > 0) log(`\n${tallies.join('\n')}`);
  }

  const idsOf = (test) => outcomes.filter(test).map(({ row }) => row.id);
  const failed = idsOf(({ failure }) => failure !== undefined);
  const worse = idsOf((outcome) => outcome.worse.length > 0);
  const lists = {
    'Short of a target': idsOf(({ figures }) => figures.some(({ isMet }) => isMet === false)),
    'Not in the record': idsOf(({ figures, recorded }) => figures.length > 0 && !recorded),
    'Worse than the record': worse,
    Failed: failed,
  };
  log('');
  for (const [title, ids] of Object.entries(lists)) log(`${title}: ${ids.join(', ') || 'none'}.`);
  if (!args.includes('--record')) return failed.length + worse.length > 0 ? 1 : 0;
  writeRecord(recordPath, rows, record, outcomes);
  log(`Wrote ${recordPath}.`);
  return failed.length > 0 ? 1 : 0;
}

/** A row that fails does not cost the others their run. */
async function outcomeOf(row, recorded) {
  try {
    const figures = row.skipped ? [] : await row.measure();
    const worse = figures.filter(({ key, isWorse }) => recorded?.[key] !== undefined && isWorse(recorded[key]));
    return { row, recorded, figures, worse };
  } catch (error) {
    return { row, recorded, figures: [], worse: [], failure: error.message.replace(/\s+/g, ' ') };
  }
}

function cellsOf({ row, recorded, figures, worse, failure }) {
  if (failure !== undefined) return [`**failed**: ${failure}`, '', '', ''];
  if (row.skipped) return [`skipped: ${row.skipped}`, '', '', ''];
  const aimed = figures.filter(({ target }) => target !== undefined);
  const changes = worse.map(({ key, value }) => `${key} from ${recorded[key]} to ${value}`);
  return [
    figures.map(({ text }) => text).join(', '),
    aimed.map(({ target }) => target).join(', '),
    aimed.length === 0 ? '' : aimed.every(({ isMet }) => isMet) ? 'yes' : '**no**',
    !recorded ? 'new' : worse.length === 0 ? 'no worse' : `**worse**: ${changes.join(', ')}`,
  ];
}

function talliesOf(outcomes) {
  return [...new Set(outcomes.flatMap(({ row }) => row.series ?? []))].map((series) => {
    const figures = outcomes.filter(({ row }) => row.series === series).flatMap((outcome) => outcome.figures);
    const counts = ANSWERS.map((answer) => `${figures.filter(({ text }) => text === answer).length} ${answer}`);
    return `- ${series}: ${counts.join(', ')}.`;
  });
}

/** Rows that did not run keep their figures, and rows that no longer exist lose them. */
function writeRecord(path, rows, record, outcomes) {
  const next = { ...record };
  for (const { row, figures } of outcomes.filter(({ figures }) => figures.length > 0))
    next[row.id] = Object.fromEntries(figures.filter(({ key }) => key).map(({ key, value }) => [key, value]));
  writeFileSync(path, `${JSON.stringify(Object.fromEntries(rows.map(({ id }) => [id, next[id]])), null, 2)}\n`);
}
