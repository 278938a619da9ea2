import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { runPi } from '../algorithms/pi';
import { readMatchingFile } from '../files/read-market';
import type { LoadedMarket } from '../input/loaded-market';
import type { NamedMatching } from '../input/resolve-matching';
import { judge, type Judgement } from '../market/stability';
import { findStable } from '../tasks/find-stable';
import { listed } from '../wording/english';
import { spell } from '../wording/names';
import { solutionLabel, solutionSentences } from '../wording/solution';
import { note } from './market-input';
import { matchingOption, timeLimitOption } from './options';
import { Exit, UsageError } from './output';
import { withStatus } from './progress';

export interface MatchingChoice {
  readonly matching?: string;
  readonly solve?: true;
  readonly timeLimit?: number;
}

export interface Chosen {
  readonly judgement: Judgement;
  readonly label: string;
  readonly isPi?: true;
  /** What the search found out. */
  readonly findings?: readonly string[];
}

/** For a command that is about one matching, by default the PI-Algorithm's. */
export function withMatchingChoice(command: Command): Command {
  return command
    .addOption(matchingOption("use one of the market's matchings, or a file with one"))
    .addOption(new Option('--solve', 'use the matching that solve finds').conflicts('matching'))
    .addOption(timeLimitOption());
}

export async function chosenMatching(loaded: LoadedMarket, choice: MatchingChoice): Promise<Chosen> {
  const { market, matchings } = loaded;
  if (choice.solve) {
    const outcome = await withStatus((work) => findStable(market, { timeLimit: choice.timeLimit }, work));
    if (outcome.exists === null) process.exitCode = Exit.undecided;
    return { judgement: outcome.judgement, label: solutionLabel(outcome), findings: solutionSentences(outcome) };
  }
  if (choice.matching === undefined)
    return { judgement: judge(market, runPi(market).matching), label: 'PI-Algorithm', isPi: true };
  const named = await findMatching(loaded, choice.matching);
  return {
    judgement: judge(market, named.matching),
    label: `Matching ${spell(matchings.includes(named) ? named.name : basename(choice.matching))}`,
  };
}

/** The matching that `--matching` names: one of the market's own or, failing that, a file. */
export async function findMatching(loaded: LoadedMarket, wanted: string): Promise<NamedMatching> {
  const { matchings } = loaded;
  const found = matchings.find(({ name }) => name === wanted.normalize('NFC'));
  if (found) return found;
  if (existsSync(wanted)) return readMatchingFile(wanted, loaded, note);
  const known = matchings.length === 0 ? 'none' : listed(matchings.map(({ name }) => spell(name)));
  throw new UsageError(`there is no file and no matching named ${spell(wanted)}; the market has ${known}`);
}
