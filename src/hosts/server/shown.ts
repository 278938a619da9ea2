// Works out the shown matching from the user's choices and the current text.
import type { Declared } from '../../language/assemble';
import { emptyMatching, NONE, withStability, type Market, type Matching } from '../../model/market/market';
import { neededPositions, overflowOf, withExtraPositions, type ExtraPositions } from '../../model/market/positions';
import { sameItems } from '../../model/market/same-market';
import { judge, type Judgement } from '../../model/market/stability';
import { listsKey } from '../../model/record/lists-key';
import { provenanceOf, type Provenance } from '../../model/record/record';
import { definitionName } from '../../model/words/definition';
import { count, listed } from '../../model/words/english';
import { spell } from '../../model/words/names';
import type { Scene } from '../../ui/panel/scene';
import type { Analysis } from './analysis';
import type { Choice, Found, Placed } from './choice';
import { isKeptFor, keptOf, latestKept } from './kept';

/** The shown matching for the current text, or why there is none. */
export type Shown = {
  readonly kind: Choice['kind'];
  readonly label: string;
  /** Only while the market is still the one that it was found for. */
  readonly found?: Found;
  /** In the place of `found`, once the market is another. */
  readonly carried?: Found;
  readonly block?: Declared;
  /** How it came about, while that still says something about the market. */
  readonly origin?: Provenance & { readonly label?: string };
  /** It is a result for lists that have been edited since. */
  readonly isOutdated?: boolean;
  readonly repair?: Scene['repair'];
} & ({ readonly judgement: Judgement } | { readonly judgement?: undefined; readonly obstacle: string });

export const BLOCK_OBSTACLE = 'not judged until the errors are fixed';

/** A result never gives way to the PI-Algorithm's matching, unless its block or all its people are gone. */
export function resolveShown(choices: readonly Choice[], analysis: Analysis): Shown {
  const { pi, document } = analysis;
  const kept = latestKept(document);
  const [choice, ...earlier] = choices as [Choice | undefined, ...Choice[]];
  if (choice?.kind === 'block') {
    const block = document.declared.matching.find(({ declaration }) => declaration.draft.name === choice.name);
    return block ? shownBlock((choice.isLatestKept && kept) || block, analysis) : resolveShown(earlier, analysis);
  }
  if (choice?.kind === 'found') {
    if (!pi) return { kind: choice.kind, label: choice.label, obstacle: marketObstacle(analysis) };
    // An undone edit brings back what was shown before it.
    const current = choices.find((each): each is Found => each.kind === 'found' && isForFile(each, analysis));
    if (current) return shownFound(current, analysis);
    if (kept && keptOf(kept)?.lists === listsKey(analysis.market)) return shownBlock(kept, analysis);
    if (choice.personNames.some((name) => analysis.directory.people.has(name))) return shownFound(choice, analysis);
  }
  if (kept && choice?.kind !== 'pi') return shownBlock(kept, analysis);
  const head = { kind: 'pi', label: 'PI-Algorithm' } as const;
  return pi ? { ...head, judgement: pi.judgement } : { ...head, obstacle: marketObstacle(analysis) };
}

function marketObstacle({ marketErrorCount }: Analysis): string {
  return `not computed until ${count(marketErrorCount, 'error is', 'errors are')} fixed`;
}

function isForFile({ lists, personNames, jobNames }: Found, { market }: Analysis): boolean {
  return (
    lists === listsKey(market) && sameItems(personNames, market.personNames) && sameItems(jobNames, market.jobNames)
  );
}

export function blockLabel(block: Declared): string {
  return `${keptOf(block) ? 'Kept as' : 'Matching'} ${spell(block.declaration.draft.name)}`;
}

function shownBlock(block: Declared, analysis: Analysis): Shown {
  const head = { kind: 'block', label: blockLabel(block), block } as const;
  if (!analysis.pi) return { ...head, obstacle: marketObstacle(analysis) };
  const kept = keptOf(block);
  const isOutdated = kept && !isKeptFor(kept, analysis.market);
  const judgement = analysis.blocks[block.index]?.judgement;
  const origin = isOutdated || !kept ? undefined : { ...provenanceOf(kept), label: kept.matching };
  return { ...head, isOutdated, origin, ...(judgement ? { judgement } : { obstacle: BLOCK_OBSTACLE }) };
}

function shownFound(choice: Found, analysis: Analysis): Shown {
  const { market } = analysis;
  const { kind, lotterySeed, lotteryOrder, draw, search } = choice;
  const isOutdated = !isForFile(choice, analysis);
  const matching = carriedOver(choice, analysis);

  const circumstance = isOutdated ? 'before your edits' : circumstanceOf(choice, analysis);
  const mending = circumstance ? undefined : mendingPositions(market, matching, choice);
  const extra = mending ?? overflowOf(market, matching);
  if (extra.length > 0) {
    const jobs = extra.map(([job]) => spell(market.jobNames[job]));

    return {
      kind,
      label: circumstance ? `Found ${circumstance}` : choice.label,
      carried: choice,
      isOutdated,
      repair: mending ? { extra, jobs: choice.jobs, isFewest: search?.repair?.isFewest ?? false } : undefined,
      obstacle: `short of positions at ${listed(jobs, 3)}`,
    };
  }
  const judgement = judge(market, matching);
  const goals = judgement.verdict === 'stable' ? [...(search?.earlier ? ['moved'] : []), ...(search?.goals ?? [])] : [];
  const origin = {
    label: choice.label,
    goals,
    seed: lotterySeed,
    lotteryOrder,
    draw,
    ruledOut: search?.fixedPositions,
  };
  if (!circumstance) return { kind, label: choice.label, found: choice, origin, repair: search?.repair, judgement };
  const label = `Found ${circumstance}, checked again`;
  const isAfterLottery = !isOutdated && lotterySeed !== undefined;
  return { kind, label, carried: choice, isOutdated, origin: isAfterLottery ? origin : undefined, judgement };
}

/** Those with which a matching that overfills a job or, after a search, a group is stable. */
function mendingPositions(market: Market, matching: Matching, { search }: Found): ExtraPositions | undefined {
  const needed = (search ? neededPositions : overflowOf)(market, matching);
  if (needed.length === 0) return undefined;
  return [...(search?.repair ? [search.repair.extra] : []), needed].find(
    (extra) => judge(withExtraPositions(market, extra), matching).verdict === 'stable',
  );
}

/** How the market that a matching was found for differs from the file's, where the text is the same. */
function circumstanceOf({ lotterySeed, stability }: Found, { market }: Analysis): string | undefined {
  if (lotterySeed !== undefined) return `after the lottery with seed ${lotterySeed}`;
  return withStability(market, stability) === market ? undefined : `under the ${definitionName(stability)}`;
}

/** The same people in the same jobs, by name. It may overfill a job that has shrunk. */
export function carriedOver({ personNames, jobNames, jobs }: Placed, { market, directory }: Analysis): Matching {
  const matching = emptyMatching(market);
  personNames.forEach((name, before) => {
    const person = directory.people.get(name);
    if (person !== undefined) matching[person] = directory.jobs.get(jobNames[jobs[before]]) ?? NONE;
  });
  return matching;
}
