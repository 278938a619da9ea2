// Carries out an import: settles the reading, tells of it, and writes the market.
import { resolve } from 'node:path';
import { checkAnswers } from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import { openTables } from '../../formats/tables/open';
import type { Sheet } from '../../formats/tables/sheet';
import { STREAM, writeMarket, type MarketFormat } from '../../formats/write';
import { accountOf } from '../../import/apply/account';
import { inFileOrder } from '../../import/apply/file-order';
import { STOP, type Decision, type Proposal } from '../../import/decision';
import { proposeReading } from '../../import/propose';
import { areTables, readMarket, type ReadOptions } from '../../import/read';
import { noteWarnings, placeOfDecision, settledReading } from '../../import/read-tables';
import { withCouples, withPositions, withWithdrawn, type Reading } from '../../import/reading';
import { additionsTo, resumeReading } from '../../import/resume';
import { writeReading } from '../../import/stored';
import type { Note } from '../../model/input/loaded-market';
import { MarketError, noteLine, problemsOf, refusal, type Problem } from '../../model/input/problems';
import { toDraft } from '../../model/input/to-draft';
import { leftOutLines } from '../../model/record/record-lines';
import { printable } from '../../model/words/names';
import { checkOutput, deliver, outputName } from './file-output';
import { openMarketFiles, readOptionsOf, tellOfLottery, type MarketOptions } from './market-input';
import { marketFormatOf, type MarketOutputOptions } from './market-output';
import type { JsonOptions } from './options';
import { Exit, printJson, tell, wrapped } from './output';
import { ask, canAsk } from './questions';
import { choiceLines, guessLines, misfitLines, readingLines, tableTitle } from './reading-lines';

export interface ImportOptions extends MarketOptions, MarketOutputOptions, JsonOptions {
  readonly answer?: readonly (readonly [id: string, value: string])[];
  readonly saveReading?: string;
}

/** What `--json` prints. It is filled in step by step, so that a refusal keeps what came before it. */
interface Report {
  reading: Reading | null;
  decisions: readonly Decision[];
  misfit?: Proposal['misfit'];
  account: readonly string[];
  notes: string[];
  diagnostics: readonly Problem[];
  market?: string;
}

export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<void> {
  const report: Report = { reading: null, decisions: [], account: [], notes: [], diagnostics: [] };
  try {
    await importInto(report, paths, options);
  } catch (error) {
    if (options.json && error instanceof MarketError) printJson({ ...report, diagnostics: error.problems });
    if (!(error instanceof ExplainedError)) throw error;
    process.exitCode = Exit.badInput;
    return tellLines(error.lines);
  }
  if (options.json) printJson(report);
}

/** Problems that take more than a line each to explain. */
class ExplainedError extends MarketError {
  constructor(
    problems: readonly Problem[],
    readonly lines: readonly string[],
  ) {
    super(problems);
  }
}

function tellLines(lines: readonly string[]): void {
  if (lines.length > 0) tell(lines.join('\n'));
}

async function importInto(report: Report, paths: readonly string[], options: ImportOptions): Promise<void> {
  const format = checkOutputs(options);
  const files = await openMarketFiles(paths, options);
  const given = await readOptionsOf(options);
  // Reading the market gives the notes of opening them again.
  if (await areTables(files)) await settleReading(report, await openTables(files, () => {}), given, options);
  else if (options.saveReading !== undefined || options.answer)
    throw new Refusal('--save-reading and --answer are for tables, and this is a whole market');

  report.reading &&= withWithdrawn(report.reading, options.withdraw);
  const note: Note = (at, message) => tell(wrapped(report.notes[report.notes.push(noteLine(at, message)) - 1]));
  const loaded = await readMarket(files, { ...given, reading: report.reading ?? given.reading, note });
  tellOfLottery(loaded, options);
  if (report.notes.length > 0) tell('');
  report.notes.push(...(loaded.notes ?? []));
  report.diagnostics = problemsOf(loaded.equalRanks?.warnings ?? []);
  // The last sentence is about the columns and rows that were left out.
  report.account = loaded.account ?? accountOf(toDraft(loaded), []).slice(0, -1);

  // A file is kept, and a result from it should tell what was left out.
  const isKept = format === 'match' && outputName(options) !== STREAM;
  const notes = [...(loaded.notes ?? []), ...(isKept ? leftOutLines(loaded.leftOut) : [])];
  const outputs = await writeMarket(outputName(options), { ...loaded, notes }, format, options.long);
  if (options.json && outputs[0].name === STREAM) report.market = new TextDecoder().decode(outputs.pop()?.bytes);
  if (options.saveReading !== undefined && report.reading)
    outputs.push(writeReading(options.saveReading, report.reading));
  if (new Set(outputs.map(({ name }) => resolve(name))).size < outputs.length) throw new Refusal(ONE_FILE_EACH);
  await deliver(outputs, options);
  if (process.stdout.isTTY || outputs.some(({ name }) => name !== STREAM)) tell('');
  tellLines(report.account.map(wrapped));
}

const ONE_FILE_EACH = 'the market and the reading need a file each';

/** Before any question, so that no one answers in vain. */
function checkOutputs(options: ImportOptions): MarketFormat {
  const { saveReading, json } = options;
  const [format, output] = [marketFormatOf(options, 'match'), outputName(options)];
  if (json && format === 'xlsx' && output === STREAM) throw new Refusal('a workbook needs --output FILE.xlsx');
  if (saveReading === undefined) return format;
  if (resolve(saveReading) === resolve(output)) throw new Refusal(ONE_FILE_EACH);
  if (json && saveReading === STREAM) throw new Refusal('--json prints the reading already');
  checkOutput(saveReading, 'json', options);
  return format;
}

async function settleReading(
  report: Report,
  tables: readonly Sheet[],
  { reading: saved, positions, lastResort, couples }: ReadOptions,
  { accept, answer = [], json }: ImportOptions,
): Promise<void> {
  const mayAsk = !accept && !json && canAsk();
  const additions = saved && (accept || mayAsk || answer.length > 0) ? additionsTo(tables, saved) : [];
  if (saved && additions.length + answer.length === 0) {
    report.reading = withCouples(withPositions(saved, positions), couples);
    return tellLines(readingLines(tables, inFileOrder(tables, saved), true));
  }
  const answers = Object.fromEntries(answer);
  const propose = (): Proposal =>
    saved
      ? resumeReading(tables, saved, additions, { answers, positions, lastResort, couples })
      : proposeReading(tables, { answers, positions, lastResort, couples });
  let proposal = propose();
  checkAnswers(answers, tables, proposal.decisions);
  let described = '';
  const describe = (): void => {
    const text =
      proposal.misfit?.length && proposal.decisions.length === 0
        ? ''
        : readingLines(tables, proposal.reading).join('\n');
    if (text && text !== described) tell(text);
    described = text;
  };
  describe();
  while (mayAsk && !Object.values(answers).includes(STOP)) {
    // What the tables are comes before what the organiser wants.
    const open = saved ? [] : proposal.decisions.filter(({ isOpen }) => isOpen && !proposal.misfit);
    const doubt = [...doubtsOf(proposal), ...open].find(({ id }) => !Object.hasOwn(answers, id));
    if (!doubt) break;
    answers[doubt.id] = await ask(doubt, tableTitle(tables[doubt.at.table]));
    proposal = propose();
  }
  describe();
  const { reading, decisions, misfit } = proposal;
  Object.assign(report, { reading, decisions, misfit });
  try {
    settledReading(tables, proposal, accept ?? false, () => {});
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    const stops = decisions.filter(({ chosen }) => chosen === STOP);
    const others = misfit?.filter(({ found }) => !stops.some(({ reason }) => reason === found)) ?? [];
    const lines = [...misfitLines(tables, others), ...stops.flatMap((stop) => stopLines(tables, proposal, stop))];
    throw new ExplainedError(
      error.problems,
      misfit?.length ? [...lines, '', ...ANSWERS_THAT_HELP] : doubtLines(tables, proposal),
    );
  }
  tellLines(doubtsOf(proposal).flatMap(guessLines));
  noteWarnings(tables, proposal, (at, message) =>
    tell(wrapped(report.notes[report.notes.push(noteLine(at, message)) - 1])),
  );
}

const ANSWERS_THAT_HELP = [
  'You can say what the tables are. Tables, rows and columns count from 0:',
  '    --answer holds:0=applicants  Or jobs, both, positions, grades, people, groups, pairs or nothing',
  '    --answer header:0=2          The row of titles, or none',
  '    --answer names:0=1           The column that says whose row it is',
  '    --answer role:0:3=choice     Or grid, rank, positions, unused and others',
];

function stopLines(tables: readonly Sheet[], { reading }: Proposal, stop: Decision): string[] {
  const { message } = refusal('invalid-table', placeOfDecision(tables, reading, stop), printable(stop.reason));
  const others = stop.choices.filter(({ value }) => value !== STOP);
  return [wrapped(message), ...choiceLines({ ...stop, reason: stop.question, choices: others })];
}

function doubtsOf({ decisions }: Proposal): Decision[] {
  return decisions.filter(({ status }) => status === 'doubtful');
}

function doubtLines(tables: readonly Sheet[], proposal: Proposal): string[] {
  const lines = doubtsOf(proposal).flatMap((doubt) => {
    const at = placeOfDecision(tables, proposal.reading, doubt);
    const { message } = refusal('doubtful-reading', at, printable(doubt.question));
    return [message, ...choiceLines(doubt), ''];
  });
  return [
    ...lines,
    wrapped(
      'Add --accept to take every best guess, or one of the options above for each doubt. At a terminal, import asks.',
    ),
  ];
}
