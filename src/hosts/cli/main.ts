// The entry point of the command line, with its list of commands.
import { Command } from 'commander';
import { version } from '../../../package.json';
import { analyze } from '../../app/operations/analyze';
import { check } from '../../app/operations/check';
import { compare } from '../../app/operations/compare';
import { compareGoals } from '../../app/operations/compare-goals';
import { enumerate } from '../../app/operations/enumerate';
import { manipulate } from '../../app/operations/manipulate';
import { outcomes } from '../../app/operations/outcomes';
import { run } from '../../app/operations/run';
import { solve } from '../../app/operations/solve';
import { addConvert } from './commands/convert';
import { addExplain } from './commands/explain';
import { addFormat } from './commands/format';
import { addGenerate } from './commands/generate';
import { addImport } from './commands/import';
import { addLattice } from './commands/lattice';
import { addLsp } from './commands/lsp';
import { addPage } from './commands/page';
import { addReport } from './commands/report';
import { addShrink } from './commands/shrink';
import { addSimulate } from './commands/simulate';
import { reportFailure, watchForFailures } from './failures';
import { operationCommand } from './operation-command';

const COMMANDS = [
  addImport,
  operationCommand(run),
  operationCommand(solve),
  operationCommand(compareGoals),
  operationCommand(check),
  addExplain,
  addReport,
  operationCommand(enumerate),
  addLattice,
  operationCommand(analyze),
  operationCommand(compare),
  operationCommand(outcomes),
  operationCommand(manipulate),
  addGenerate,
  addSimulate,
  addShrink,
  addConvert,
  addFormat,
  addPage,
  addLsp,
];

const program = new Command('matchwright')
  .description('Matching markets with couples: run the PI-Algorithm, find a stable matching, and check any other.')
  .version(version)
  .showHelpAfterError('Add --help for usage.')
  .exitOverride()
  .addHelpText(
    'after',
    `
Exit status: 0 done or yes, 1 a definite no, 2 bad input or usage, 3 undecided, 70 a fault in Matchwright.

Start with:
  matchwright run examples/residency.match
  matchwright import responses.csv projects.csv -o market.match`,
  );
for (const add of COMMANDS) add(program);
watchForFailures();
program.parseAsync().catch(reportFailure);
