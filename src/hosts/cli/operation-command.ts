// Makes a command of an operation.
import type { Command } from 'commander';
import type { Operation } from '../../app/operations/operation';
import { MarketError } from '../../model/input/problems';
import { givenFingerprint } from '../../model/record/record';
import { prepareThread } from '../node/threads';
import { loadMarket, marketCommand, type MarketOptions } from './market-input';
import {
  checkMatchingOutput,
  checkOutputFits,
  outputMatching,
  withMatchingOutput,
  type MatchingOutputOptions,
} from './matching-output';
import { examples, jsonOption, withParameters } from './options';
import { Exit, print, printJson } from './output';
import { withStatus } from './progress';
import { checkSavedMarket, saveMarket, withSavedMarket, type SavedMarketOptions } from './saved-market';

export function operationCommand<Options, Outcome>(operation: Operation<Options, Outcome>): (program: Command) => void {
  return (program) => {
    const { name } = operation;
    const command = withParameters(marketCommand(program, name, operation.summary), operation.parameters);
    if (operation.changesMarket) withSavedMarket(command);
    (operation.result ? withMatchingOutput(command) : command.addOption(jsonOption()))
      .description(operation.description)
      .addHelpText('after', examples(...operation.examples.map((example) => `${name} ${example}`)))
      .action((files: string[], options: Options & MarketOptions & MatchingOutputOptions) =>
        perform(operation, files, options).catch((error: unknown) => {
          if (operation.reportsErrors && options.json && error instanceof MarketError)
            printJson({ diagnostics: error.problems });
          throw error;
        }),
      );
  };
}

async function perform<Options, Outcome>(
  operation: Operation<Options, Outcome>,
  files: readonly string[],
  options: Options & MarketOptions & MatchingOutputOptions & SavedMarketOptions,
): Promise<void> {
  const format = checkMatchingOutput(options);
  operation.checkUsage?.(options, format);
  checkSavedMarket(options, operation.changesMarket?.(options));
  if (operation.searches) prepareThread();
  const loaded = await loadMarket(files, options);
  checkOutputFits(loaded, options);
  const isSearched = operation.searches === true;
  const outcome = await withStatus((around) => {
    const performing = operation.perform(loaded, options, around);
    // It is remembered, and this thread has nothing else to do during the search.
    if (isSearched && operation.result && format === 'json') givenFingerprint(loaded);
    return performing;
  });
  process.exitCode = Exit[operation.ending?.(outcome, options) ?? 'yes'];
  const [lines, json] = [(): string[] => operation.lines(outcome), (): object => operation.json(outcome)];
  const result = operation.result?.(outcome);
  if (!result) return options.json ? printJson(json()) : print(lines());
  await saveMarket(loaded, result, options);
  const advice = operation.advice?.(outcome) ?? [];
  await outputMatching(result, { lines, json, advice, sources: loaded.sources, isSearched }, options);
}
