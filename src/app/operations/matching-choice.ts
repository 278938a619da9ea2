// The options of an operation that is about one matching, by default the PI-Algorithm's.
import { baseName } from '../../formats/named-bytes';
import { judge, type Judgement } from '../../model/market/stability';
import { marketStanding, recordFindings } from '../../model/record/record-findings';
import { capitalized, count } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { runPi } from '../../paper/algorithms/pi';
import { solutionLabel, solutionSentences, type SolveOutcome } from '../../results/solution';
import { EXTRA_FOR_FILE, extraLines, judgedMatching } from './named-matching';
import type { Ending, Surroundings } from './operation';
import { type Parameter, type ParametersFor, switchParameter, textParameter, timeLimitParameter } from './parameters';
import type { MarketAsRead } from './reading';
import { Refusal } from './refusal';
import { solve, type SolveOptions } from './solve';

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

/** For what is published, which may be any matching that `solve` gives. */
export type ResultChoice = MatchingChoice &
  Pick<SolveOptions, 'optimize' | 'closestTo' | 'extraPositions' | 'fixedPositions'>;

function withSolve<Value>(parameter: Parameter<Value>): Parameter<Value> {
  return { ...parameter, description: `with --solve: ${parameter.description}` };
}

export const RESULT_CHOICE: ParametersFor<ResultChoice> = {
  ...MATCHING_CHOICE,
  optimize: withSolve(solve.parameters.optimize),
  closestTo: withSolve(solve.parameters.closestTo),
  extraPositions: switchParameter(`with --solve: as for solve; with --matching: ${EXTRA_FOR_FILE}`),
  fixedPositions: withSolve(solve.parameters.fixedPositions),
};

export function checkResultChoice({ solve: solves, matching, ...search }: ResultChoice): void {
  if (solves && matching !== undefined) throw new Refusal('give --solve or --matching, not both');
  if (solves) return;
  if (search.optimize) throw new Refusal('--optimize goes with --solve');
  if (search.closestTo !== undefined) throw new Refusal('--closest-to goes with --solve');
  if (search.fixedPositions) throw new Refusal('--fixed-positions goes with --solve');
  if (search.extraPositions && matching === undefined)
    throw new Refusal('--extra-positions goes with --solve or --matching');
}

export interface Chosen {
  /** Its market has any extra positions. */
  readonly judgement: Judgement;
  readonly label: string;
  readonly ending: Ending;
  readonly isPi?: true;
  /** With `--solve`. */
  readonly search?: SolveOutcome;
  /** What the search found out. */
  readonly findings?: readonly string[];
  readonly goals?: readonly string[];
  /** Why it may not be the matching that was meant. They are said first. */
  readonly warnings: readonly string[];
}

export async function chosenMatching(
  loaded: MarketAsRead,
  choice: ResultChoice,
  around: Surroundings,
): Promise<Chosen> {
  const { market, matchings } = loaded;
  if (choice.solve) {
    const outcome = await solve.perform(loaded, choice, around);
    return {
      judgement: outcome.judgement,
      label: solutionLabel(outcome),
      search: outcome,
      ending: outcome.exists === null && outcome.judgement.verdict !== 'stable' ? 'undecided' : 'yes',
      findings: solutionSentences(outcome),
      goals: outcome.objectives.map(({ name }) => name),
      warnings: [],
    };
  }
  if (choice.matching === undefined) {
    const judgement = judge(market, runPi(market).matching);
    const warnings = judgement.verdict === 'stable' ? [] : [unstablePiWarning(judgement)];
    return { judgement, label: 'PI-Algorithm', ending: 'yes', isPi: true, warnings };
  }
  const { named, judgement, extra } = await judgedMatching(loaded, choice.matching, choice.extraPositions, around);
  const { record } = named;
  const differences = record ? recordFindings(record, loaded, { file: named.name }) : [];
  return {
    judgement,
    label: `Matching ${spell(matchings.includes(named) ? named.name : baseName(choice.matching))}`,
    ending: 'yes',
    findings: extraLines(judgement, extra),
    goals: record && marketStanding(record, loaded) !== 'changed' ? record.goals : undefined,
    warnings: differences.map(({ message }) => `${capitalized(message)}.`),
  };
}

function unstablePiWarning({ blocking }: Judgement): string {
  return (
    `This is about the PI-Algorithm's matching, which is not stable: it has ${count(blocking.length, 'blocking coalition')}. ` +
    'Add --solve for a stable matching, or --matching with the result that you published.'
  );
}
