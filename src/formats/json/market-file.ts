// Writes a market as JSON.
import { firstRule, type JobPair } from '../../model/input/draft';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { toShortDraft } from '../../model/input/short-draft';
import { assignmentJson, type Assignment } from '../../model/words/assignment';
import { jsonCoupleList, jsonList, type JsonCoupleList, type JsonList } from './lists';

export const FORMAT = 'matchwright-market';
/** The newest. A change of shape needs a new version, and a market is written in the oldest that holds it. */
export const VERSION = 3;

export type JsonApplicant =
  | ({ readonly name: string; readonly members?: undefined; readonly fixed?: string } & JsonList<string>)
  | ({
      readonly name: string;
      readonly members: readonly [string, string];
      readonly fixed?: JobPair;
    } & JsonCoupleList);

export interface JsonSized {
  readonly name: string;
  readonly positions?: number;
  readonly minimum?: number;
  readonly mayClose?: boolean;
}

/** What `schemas/market.schema.json` describes. */
export interface MarketFile {
  readonly notes?: readonly string[];
  readonly jobs: readonly (JsonSized & JsonList<string>)[];
  readonly groups?: readonly (JsonSized & { readonly jobs: readonly string[] } & Partial<JsonList<string>>)[];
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
  const draft = toShortDraft({ market, matchings: [] });
  const { jobs, groups, applicants, commonOrder } = draft;
  const lists: MarketFile = {
    ...(notes.length > 0 && { notes }),
    jobs: jobs.map((job) => ({
      name: job.name,
      positions: job.positions,
      minimum: job.minimum,
      mayClose: job.mayClose,
      ...jsonList(job),
    })),
    ...(groups && { groups: groups.map(({ list, ...group }) => ({ ...group, ...(list && jsonList(list)) })) }),
    ...(commonOrder && { commonOrder: jsonList(commonOrder).ranks }),
    applicants: applicants.map((each) =>
      each.members
        ? { name: each.name, members: each.members, fixed: each.fixed, ...jsonCoupleList(each) }
        : { name: each.name, fixed: each.fixed, ...jsonList(each) },
    ),
    matchings: matchings.map(({ name, matching }) => ({ name, assignment: assignmentJson(market, matching) })),
  };
  const isPlain = !commonOrder && [...jobs, ...applicants].every(({ tiers, open }) => !tiers && !open);
  const fields = Object.entries(lists).map(([key, items]: [string, readonly unknown[]]) => {
    const lines = items.map((item) => `\n    ${JSON.stringify(item)}`);
    return `  "${key}": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]`;
  });
  return `{\n  "format": "${FORMAT}",\n  "version": ${firstRule(draft) || market.shortForms ? 3 : isPlain ? 1 : 2},\n${fields.join(',\n')}\n}\n`;
}
