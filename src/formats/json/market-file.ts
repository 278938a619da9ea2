// Writes a market as JSON.
import type { JobPair } from '../../model/input/draft';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { toDraft } from '../../model/input/to-draft';
import { type Assignment, assignmentJson } from '../../model/words/assignment';
import { type JsonList, jsonList } from './lists';

export const FORMAT = 'matchwright-market';
/** The newest. A change of shape needs a new version, and a market is written in the oldest that holds it. */
export const VERSION = 2;

export type JsonApplicant =
  | ({ readonly name: string; readonly members?: undefined } & JsonList<string>)
  | ({ readonly name: string; readonly members: readonly [string, string] } & JsonList<JobPair>);

/** What `schemas/market.schema.json` describes. */
export interface MarketFile {
  readonly notes?: readonly string[];
  readonly jobs: readonly ({ readonly name: string; readonly positions?: number } & JsonList<string>)[];
  readonly commonOrder?: JsonList<string>['ranks'];
  readonly applicants: readonly JsonApplicant[];
  readonly matchings?: readonly { readonly name: string; readonly assignment: Assignment }[];
}

/** One declaration a line, so that the file can be read and compared. */
export function writeJsonMarket({
  market,
  matchings,
  notes = [],
}: Pick<LoadedMarket, 'market' | 'matchings' | 'notes'>): string {
  const { jobs, applicants, commonOrder } = toDraft({ market, matchings: [] });
  const lists: MarketFile = {
    ...(notes.length > 0 && { notes }),
    jobs: jobs.map((job) => ({ name: job.name, positions: job.positions, ...jsonList(job) })),
    ...(commonOrder && { commonOrder: jsonList(commonOrder).ranks }),
    applicants: applicants.map((each) =>
      each.members
        ? { name: each.name, members: each.members, ...jsonList(each) }
        : { name: each.name, ...jsonList(each) },
    ),
    matchings: matchings.map(({ name, matching }) => ({ name, assignment: assignmentJson(market, matching) })),
  };
  const isPlain = !commonOrder && [...jobs, ...applicants].every(({ tiers, open }) => !tiers && !open);
  const fields = Object.entries(lists).map(([key, items]: [string, readonly unknown[]]) => {
    const lines = items.map((item) => `\n    ${JSON.stringify(item)}`);
    return `  "${key}": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]`;
  });
  return `{\n  "format": "${FORMAT}",\n  "version": ${isPlain ? 1 : VERSION},\n${fields.join(',\n')}\n}\n`;
}
