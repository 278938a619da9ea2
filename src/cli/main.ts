import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { MarketError } from '../input/problems';
import { addAnalyze } from './commands/analyze';
import { addCheck } from './commands/check';
import { addCompare } from './commands/compare';
import { addConvert } from './commands/convert';
import { addEnumerate } from './commands/enumerate';
import { addExplain } from './commands/explain';
import { addFormat } from './commands/format';
import { addGenerate } from './commands/generate';
import { addLattice } from './commands/lattice';
import { addLsp } from './commands/lsp';
import { addManipulate } from './commands/manipulate';
import { addOutcomes } from './commands/outcomes';
import { addReport } from './commands/report';
import { addRun } from './commands/run';
import { addSimulate } from './commands/simulate';
import { addSolve } from './commands/solve';
import { Exit, tell, UsageError } from './output';

const program = new Command('matchwright')
  .description('Matching markets with couples: run the PI-Algorithm, find a stable matching, and check any other.')
  .version(version)
  .showHelpAfterError('Add --help for usage.')
  .exitOverride()
  .addHelpText(
    'after',
    `
Exit status: 0 done or yes, 1 a definite no, 2 bad input or usage, 3 undecided.

Start with:
  matchwright run examples/residency.match`,
  );
for (const add of [
  addRun,
  addSolve,
  addCheck,
  addExplain,
  addReport,
  addEnumerate,
  addLattice,
  addAnalyze,
  addCompare,
  addOutcomes,
  addManipulate,
  addGenerate,
  addSimulate,
  addConvert,
  addFormat,
  addLsp,
])
  add(program);

// `matchwright run … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') tell(`error: cannot write the result: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? undefined : Exit.badInput);
});

program.parseAsync().catch((error: unknown) => {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? Exit.yes : Exit.badInput;
  if (error instanceof CommanderError) return;
  if (error instanceof MarketError) tell(error.message);
  else if (error instanceof UsageError) tell(`error: ${error.message}`);
  else if (String(error).includes('Invalid string length'))
    tell('error: the result is too large to write; try a lower --limit');
  else tell(`error: Matchwright failed, through no fault of the input: ${String(error)}`);
});
