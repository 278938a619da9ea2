// The options of an operation that is about one matching, by default the PI-Algorithm's.
import { baseName } from '../../formats/named-bytes';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { judge, type Judgement } from '../../model/market/stability';
import { recordFindings, standingProvenance } from '../../model/record/record-findings';
import { capitalized, count } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { runPi } from '../../paper/algorithms/pi';
import { solutionSentence } from '../../results/solution';
import type { Result } from '../publish/result';
import { EXTRA_FOR_FILE, extraLines, judgedMatching } from './named-matching';
import type { Ending, Surroundings } from './operation';
import { switchParameter, textParameter, timeLimitParameter, type Parameter, type ParametersFor } from './parameters';
import { Refusal } from './refusal';
import { solve, solvedResult, type SolveOptions } from './solve';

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
  Pick<SolveOptions, 'optimize' | 'closestTo' | 'extraPositions' | 'fixedPositions' | 'addPosition' | 'draw'>;

function withSolve<Value>(parameter: Parameter<Value>): Parameter<Value> {
  return { ...parameter, description: `with --solve: ${parameter.description}` };
}

export const RESULT_CHOICE: ParametersFor<ResultChoice> = {
  ...MATCHING_CHOICE,
  optimize: withSolve(solve.parameters.optimize),
  draw: withSolve(solve.parameters.draw),
  closestTo: withSolve(solve.parameters.closestTo),
  extraPositions: switchParameter(`with --solve: as for solve; with --matching: ${EXTRA_FOR_FILE}`),
  fixedPositions: withSolve(solve.parameters.fixedPositions),
  addPosition: withSolve(solve.parameters.addPosition),
};

export function checkResultChoice({ solve: solves, matching, ...search }: ResultChoice): void {
  if (solves && matching !== undefined) throw new Refusal('give --solve or --matching, not both');
  if (solves) return;
  if (search.optimize) throw new Refusal('--optimize goes with --solve');
  if (search.closestTo !== undefined) throw new Refusal('--closest-to goes with --solve');
  if (search.fixedPositions) throw new Refusal('--fixed-positions goes with --solve');
  if (search.draw !== undefined) throw new Refusal('--draw goes with --solve');
  if (search.addPosition) throw new Refusal('--add-position goes with --solve');
  if (search.extraPositions && matching === undefined)
    throw new Refusal('--extra-positions goes with --solve or --matching');
}

export interface Chosen extends Result {
  readonly given: LoadedMarket;
  readonly ending: Ending;
}

export async function chosenMatching(loaded: LoadedMarket, asked: ResultChoice, around: Surroundings): Promise<Chosen> {
  const choice = { ...asked, matching: asked.matching ?? loaded.keptResult };
  const { market, matchings } = loaded;
  if (choice.solve) {
    const outcome = await solve.perform(loaded, choice, around);
    if (outcome.result.clash) throw new Refusal(solutionSentence(outcome));
    const ending = outcome.result.kind === 'undecided' ? 'undecided' : 'yes';
    return { ...solvedResult(outcome), given: outcome.given, ending };
  }
  if (choice.matching === undefined) {
    const judgement = judge(market, runPi(market).matching);
    const warnings = judgement.verdict === 'stable' ? [] : [unstablePiWarning(judgement)];
    return {
      given: loaded,
      judgement,
      name: 'pi',
      label: 'PI-Algorithm',
      findings: [],
      ending: 'yes',
      isPi: true,
      warnings,
    };
  }
  const { given, named, judgement, extra } = await judgedMatching(
    loaded,
    choice.matching,
    choice.extraPositions,
    around,
  );
  const { record, matching, name } = named;
  const differences = record ? recordFindings(record, given, matching, { file: name }) : [];
  return {
    ...{ given, judgement, name },
    label: `Matching ${spell(matchings.includes(named) ? name : baseName(choice.matching))}`,
    ending: 'yes',
    findings: extraLines(judgement, extra),
    provenance: record && standingProvenance(record, given, matching),
    warnings: differences.map(({ message }) => `${capitalized(message)}.`),
  };
}

function unstablePiWarning({ blocking, keeping }: Judgement): string {
  const fault = keeping?.broken.length
    ? `it breaks ${count(keeping.broken.length, 'rule')}`
    : `it has ${count(blocking.length, 'blocking coalition')}`;
  return (
    `This is about the PI-Algorithm's matching, which is not stable: ${fault}. ` +
    'Add --solve for a stable matching, or --matching with the result that you published.'
  );
}
