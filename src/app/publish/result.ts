import type { NamedMatching } from '../../model/input/resolve-matching';
import type { EarlierResult } from '../../model/market/earlier';
import { NONE, type Market } from '../../model/market/market';
import { addedPositions, overflowOf, withExtraPositions } from '../../model/market/positions';
import type { GivenMarket, RecordedResult } from '../../model/record/record';
import { definitionLines } from '../../model/words/definition';
import { MOST_SHOWN } from '../../model/words/english';
import { spell } from '../../model/words/names';
import type { Trace } from '../../paper/algorithms/catalogue';
import { changesSince, moversLines } from '../../results/closest';
import { drawBehind } from '../../results/explain/drawn';
import { ruleEffectLines } from '../../results/rule-effects';
import { verdictLine } from '../../results/verdict';
import { labelled, sceneMarket, type Scene, type SceneTrouble } from '../../ui/panel/scene';

// A result as every front end has it, ready to be published.

/** What a result keeps of the market that it was found for. A `LoadedMarket` is one. */
export interface Given extends GivenMarket {
  readonly matchings: readonly Pick<NamedMatching, 'name' | 'matching'>[];
  readonly notes?: readonly string[];
}

export interface Result extends RecordedResult {
  readonly given: Given;
  /** Of a `matching` block that holds it. */
  readonly name: string;
  /** What is known of how it came about, and of what is better or impossible. */
  readonly findings: readonly string[];
  /** Why it may not be the matching that was meant. They are said first. */
  readonly warnings?: readonly string[];
  /** The result that it was to stay close to. */
  readonly earlier?: EarlierResult;
  /** Where a search found no stable matching. */
  readonly trouble?: SceneTrouble;
  readonly isPi?: true;
  /** The rounds that led to it, where they were asked for. */
  readonly trace?: Trace;
}

export function headingOf({ label, judgement }: Result): string {
  return `${label}: ${verdictLine(judgement)}`;
}

/** For formats that have no place for more than a table. */
export function summaryOf(result: Result): string[] {
  const { judgement, findings, earlier } = result;
  const movers = earlier ? moversLines(judgement, earlier) : [];
  return [
    headingOf(result),
    ...findings,
    ...ruleEffectLines(judgement, MOST_SHOWN),
    ...movers,
    ...definitionLines(judgement.market),
  ];
}

/** What the views are given. */
export function sceneOfResult(result: Result, title: string): Scene {
  const { given, judgement, label, earlier, warnings = [] } = result;
  const { market, matching } = judgement;
  // In a market with its extra positions, the earlier result need not overfill a job.
  const before = earlier?.jobs.map((job) => (job >= 0 && job < market.jobNames.length ? job : NONE));
  return {
    title,
    ...sceneMarket(market),
    ...result.trouble,
    draw: drawBehind(judgement, result.provenance),
    shown: result.isPi ? undefined : labelled(label, matching),
    earlier: before && overflowOf(market, before).length === 0 ? labelled('Earlier result', before) : undefined,
    others: given.matchings.map((each) => labelled(`Matching ${spell(each.name)}`, each.matching)),
    changes: earlier && changesSince(judgement, earlier),
    notes: [...warnings, ...(given.notes ?? []), ...result.findings],
  };
}

/** The lists as they were handed in, with the result's positions: the market that its record fits. */
export function marketOfResult({ given, judgement }: Pick<Result, 'given' | 'judgement'>): Market {
  return withExtraPositions(given.beforeLottery ?? given.market, addedPositions(given.market, judgement.market));
}
