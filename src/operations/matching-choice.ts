// The options of an operation that is about one matching, by default the PI-Algorithm's.
import { runPi } from '../algorithms/pi';
import { baseName } from '../formats/named-bytes';
import type { LoadedMarket } from '../input/loaded-market';
import type { NamedMatching } from '../input/resolve-matching';
import { judge, type Judgement } from '../market/stability';
import { findStable } from '../tasks/find-stable';
import { listed } from '../wording/english';
import { spell } from '../wording/names';
import { solutionLabel, solutionSentences } from '../wording/solution';
import type { Ending, Surroundings } from './operation';
import { type ParametersFor, switchParameter, textParameter, timeLimitParameter } from './parameters';
import { Refusal } from './refusal';

export interface MatchingChoice {
  readonly matching?: string;
  readonly solve?: boolean;
  readonly timeLimit?: number;
}

export const MATCHING_CHOICE: ParametersFor<MatchingChoice> = {
  matching: textParameter('name|file', "use one of the market's matchings, or a file with one"),
  solve: { ...switchParameter('use the matching that solve finds'), conflicts: 'matching' },
  timeLimit: timeLimitParameter(),
};

export interface Chosen {
  readonly judgement: Judgement;
  readonly label: string;
  readonly ending: Ending;
  readonly isPi?: true;
  /** What the search found out. */
  readonly findings?: readonly string[];
}

export async function chosenMatching(
  loaded: LoadedMarket,
  choice: MatchingChoice,
  around: Surroundings,
): Promise<Chosen> {
  const { market, matchings } = loaded;
  if (choice.solve) {
    const outcome = await findStable(market, { timeLimit: choice.timeLimit }, around);
    const ending = outcome.exists === null ? 'undecided' : 'yes';
    return {
      judgement: outcome.judgement,
      label: solutionLabel(outcome),
      ending,
      findings: solutionSentences(outcome),
    };
  }
  if (choice.matching === undefined)
    return { judgement: judge(market, runPi(market).matching), label: 'PI-Algorithm', ending: 'yes', isPi: true };
  const named = await findMatching(loaded, choice.matching, around);
  const label = `Matching ${spell(matchings.includes(named) ? named.name : baseName(choice.matching))}`;
  return { judgement: judge(market, named.matching), label, ending: 'yes' };
}

/** One of the market's own matchings or, failing that, a file. */
export async function findMatching(loaded: LoadedMarket, wanted: string, around: Surroundings): Promise<NamedMatching> {
  const { matchings } = loaded;
  const found =
    matchings.find(({ name }) => name === wanted.normalize('NFC')) ?? (await around.openMatching?.(wanted, loaded));
  if (found) return found;
  throw noSuchMatching(wanted, matchings);
}

export function noSuchMatching(wanted: string, matchings: readonly { readonly name: string }[]): Refusal {
  const known = matchings.length === 0 ? 'none' : listed(matchings.map(({ name }) => spell(name)));
  return new Refusal(`there is no file and no matching named ${spell(wanted)}; the market has ${known}`);
}
