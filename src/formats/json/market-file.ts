// Writes a market as JSON.
import type { ApplicantDraft } from '../../input/draft';
import type { LoadedMarket } from '../../input/loaded-market';
import { toDraft } from '../../input/to-draft';
import { type Assignment, assignmentJson } from '../../wording/json';

export const FORMAT = 'matchwright-market';
/** A change of shape needs a new version, and a migration from each older one. */
export const VERSION = 1;

/** What `schemas/market.schema.json` describes. */
export interface MarketFile {
  readonly notes?: readonly string[];
  readonly jobs: readonly { readonly name: string; readonly positions?: number; readonly ranks: readonly string[] }[];
  readonly applicants: readonly ApplicantDraft[];
  readonly matchings?: readonly { readonly name: string; readonly assignment: Assignment }[];
}

/** One declaration a line, so that the file can be read and compared. */
export function writeJsonMarket({
  market,
  matchings,
  notes = [],
}: Pick<LoadedMarket, 'market' | 'matchings' | 'notes'>): string {
  const { jobs, applicants } = toDraft({ market, matchings: [] });
  const lists: MarketFile = {
    ...(notes.length > 0 && { notes }),
    jobs,
    applicants,
    matchings: matchings.map(({ name, matching }) => ({ name, assignment: assignmentJson(market, matching) })),
  };
  const fields = Object.entries(lists).map(([key, items]: [string, readonly unknown[]]) => {
    const lines = items.map((item) => `\n    ${JSON.stringify(item)}`);
    return `  "${key}": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]`;
  });
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n${fields.join(',\n')}\n}\n`;
}
