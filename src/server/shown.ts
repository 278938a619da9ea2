// Works out the shown matching from the user's choice and the current text.
import type { Solution } from '../exact/solution';
import { Findings } from '../input/findings';
import { resolveMatchings } from '../input/resolve-matching';
import { type Market, type Matching, withStability } from '../market/market';
import { isSameMarket } from '../market/same-market';
import { judge, type Judgement } from '../market/stability';
import { definitionName } from '../wording/definition';
import { count } from '../wording/english';
import { jobNameOrNull, spell } from '../wording/names';
import type { Enumeration } from '../wording/solution';
import type { Analysis } from './analysis';

/** A matching that a command came up with, for the market as it was then. */
export interface Found {
  readonly kind: 'found';
  readonly label: string;
  readonly market: Market;
  readonly matching: Matching;
  /** The seed of the lottery that made `market` of the file's. */
  readonly lotterySeed?: number;
  readonly blame?: Solution['blame'];
  /** The list that the editor is stepping through. */
  readonly series?: { readonly enumeration: Enumeration; readonly index: number };
}

/** Which matching the user chose to see. */
export type Choice = { readonly kind: 'pi' } | { readonly kind: 'block'; readonly name: string } | Found;

/** The shown matching for the current text, or why there is none. */
export type Shown = {
  readonly kind: Choice['kind'];
  readonly label: string;
  /** Only while the market is still the one that it was found for. */
  readonly found?: Found;
} & ({ readonly judgement: Judgement } | { readonly judgement?: undefined; readonly obstacle: string });

export const BLOCK_OBSTACLE = 'not judged until the errors are fixed';

/** A choice that the text no longer allows gives way to the PI-Algorithm's matching. */
export function resolveShown(choice: Choice, analysis: Analysis): Shown {
  const { pi, marketErrorCount, document, market } = analysis;
  const obstacle = `not computed until ${count(marketErrorCount, 'error is', 'errors are')} fixed`;
  if (choice.kind === 'block') {
    const index = document.draft.matchings.findIndex(({ name }) => name === choice.name);
    const head = { kind: choice.kind, label: `Matching ${spell(choice.name)}` };
    const judgement = analysis.blocks[index]?.judgement;
    if (index >= 0) return judgement ? { ...head, judgement } : { ...head, obstacle: pi ? BLOCK_OBSTACLE : obstacle };
  }
  if (choice.kind === 'found' && pi) {
    const { kind, label } = choice;
    if (isSameMarket(choice.market, market))
      return { kind, label, found: choice, judgement: judge(market, choice.matching) };
    const matching = carriedOver(choice, analysis);
    if (matching)
      return {
        kind,
        label: `Found ${circumstance(choice, market)}, checked again`,
        judgement: judge(market, matching),
      };
  }
  const head = { kind: 'pi', label: 'PI-Algorithm' } as const;
  return pi ? { ...head, judgement: pi.judgement } : { ...head, obstacle };
}

/** How the market that a matching was found for differs from the present one. */
function circumstance({ market, lotterySeed }: Found, present: Market): string {
  if (lotterySeed !== undefined) return `after the lottery with seed ${lotterySeed}`;
  const hasSameLists = isSameMarket(withStability(market, present.stability), present);
  return hasSameLists ? `under the ${definitionName(market.stability)}` : 'before your edits';
}

/** The same people in the same jobs, by name, if the edited market still has the positions. */
function carriedOver({ market, matching }: Found, analysis: Analysis): Matching | undefined {
  const entries = market.personNames
    .map((who, person) => ({ who, jobs: [jobNameOrNull(market, matching[person])] }))
    .filter(({ who }) => analysis.directory.people.has(who));
  return resolveMatchings([{ name: '', entries }], analysis, new Findings(0))[0]?.matching;
}
