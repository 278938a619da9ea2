// Carries out an import: settles the reading, tells of it, and writes the market.
import { resolve } from 'node:path';
import { checkAnswers } from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import { openTables } from '../../formats/tables/open';
import type { Sheet } from '../../formats/tables/sheet';
import { STREAM, writeMarket, type MarketFormat } from '../../formats/write';
import { accountOf } from '../../import/apply/account';
import type { Decision, Proposal } from '../../import/decision';
import { proposeReading } from '../../import/propose';
import { areTables, readMarket, type ReadOptions } from '../../import/read';
import { placeOfDecision, settledReading } from '../../import/read-tables';
import { withWithdrawn, type Reading } from '../../import/reading';
import { writeReading } from '../../import/stored';
import type { Note } from '../../model/input/loaded-market';
import { MarketError, noteLine, problemsOf, refusal, type Problem } from '../../model/input/problems';
import { toDraft } from '../../model/input/to-draft';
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

  const outputs = await writeMarket(outputName(options), loaded, format, options.long);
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
  { reading: saved, positions }: ReadOptions,
  { accept, answer = [], json }: ImportOptions,
): Promise<void> {
  if (saved) {
    report.reading = { ...saved, positions: positions ?? saved.positions };
    return tellLines(readingLines(tables, saved, true));
  }
  const answers = Object.fromEntries(answer);
  let proposal = proposeReading(tables, { answers, positions });
  checkAnswers(answers, tables, proposal.decisions);
  let described = '';
  const describe = (): void => {
    const text = proposal.misfit?.length ? '' : readingLines(tables, proposal.reading).join('\n');
    if (text && text !== described) tell(text);
    described = text;
  };
  describe();
  while (!accept && !json && canAsk() && !proposal.misfit?.length) {
    const doubt = doubtsOf(proposal).find(({ id }) => !Object.hasOwn(answers, id));
    if (!doubt) break;
    answers[doubt.id] = await ask(doubt, tableTitle(tables[doubt.at.table]));
    proposal = proposeReading(tables, { answers, positions });
  }
  describe();
  const { reading, decisions, misfit } = proposal;
  Object.assign(report, { reading, decisions, misfit });
  try {
    settledReading(tables, proposal, accept ?? false, () => {});
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    throw new ExplainedError(
      error.problems,
      misfit?.length ? misfitLines(tables, misfit) : doubtLines(tables, proposal),
    );
  }
  tellLines(doubtsOf(proposal).flatMap(guessLines));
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
