// The option by which a command saves the market with its extra positions.
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { Refusal } from '../../app/operations/refusal';
import { marketOfResult, type Result } from '../../app/publish/result';
import { STREAM } from '../../formats/write';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { withoutLottery } from '../../model/lottery/with-lottery';
import type { FileOutputOptions } from './file-output';
import { marketFormatOf, outputMarket } from './market-output';
import { tell } from './output';

export interface SavedMarketOptions extends FileOutputOptions {
  readonly saveMarket?: string;
}

export function withSavedMarket(command: Command): Command {
  return command.option(
    '--save-market <file>',
    'with --extra-positions or --add-position, write the market that has them',
  );
}

/** Lets a long search fail before it starts. */
export function checkSavedMarket({ saveMarket, output = STREAM, force }: SavedMarketOptions, mayChange = false): void {
  if (saveMarket === undefined) return;
  if (!mayChange)
    throw new Refusal('--save-market goes with --extra-positions; to write the market as it is, use convert');
  if (resolve(saveMarket) === resolve(output))
    throw new Refusal('the market and the matching need different files; give the matching one with --output');
  marketFormatOf({ output: saveMarket, force }, 'match');
}

export async function saveMarket(
  loaded: LoadedMarket,
  result: Result,
  { saveMarket: output, force }: SavedMarketOptions,
): Promise<void> {
  if (output === undefined) return;
  if (result.judgement.verdict !== 'stable')
    return tell('No market is saved, since no extra positions were found that would do.');
  await outputMarket(
    { ...withoutLottery(loaded), market: marketOfResult(result) },
    marketFormatOf({ output, force }, 'match'),
    { output, force },
  );
}
