// The library's functions for what comes after a result: explanations, letters and the market's fingerprint.
import { explain as operation, explainedFile, type Explained } from '../../app/operations/explain';
import { choiceParameter, fieldsOf, readOptions } from '../../app/operations/parameters';
import { LETTER_FORMATS } from '../../app/publish/letters';
import { namedText, type NamedBytes } from '../../formats/named-bytes';
import { readMatching } from '../../import/read';
import { givenFingerprint } from '../../model/record/record';
import type { Assignment } from '../../model/words/assignment';
import type { Explanations } from '../../results/json';
import { NODE_THREADS } from '../node/threads';
import { loadedOf, marketUnder, type Market } from './handle';
import type { SolveOptions } from './options';

/** As the flags of the command `explain`. The options of `solve` need `solve: true`. */
export interface ExplainOptions extends SolveOptions {
  who?: string;
  side?: 'applicant' | 'job';
  all?: boolean;
  /** Writes to the applicant, naming no one but their partner. */
  private?: boolean;
  /** Lets a private text tell "not ranked" from "ranked too low". */
  sayUnranked?: boolean;
  /** Who comes to each job. */
  rosters?: boolean;
  solve?: boolean;
  /** A result, a stored one's file, each person's job, or the name of one of the market's matchings. */
  matching?: { assignment: Assignment } | NamedBytes | Assignment | string;
}

async function explained(market: Market, given: ExplainOptions): Promise<Explained> {
  const { matching, signal } = given;
  const { bytes, assignment, extraPositions } = fieldsOf(matching);
  const file = ArrayBuffer.isView(bytes)
    ? (matching as NamedBytes)
    : typeof matching === 'object' && matching !== null
      ? { ...namedText('result', JSON.stringify(matching)), format: 'json' }
      : undefined;
  // A result says itself that it has extra positions.
  const hasExtra = typeof assignment === 'object' && assignment !== null && typeof extraPositions === 'object';
  const options = readOptions(operation.parameters, {
    ...given,
    ...(file && { matching: file.name, extraPositions: given.extraPositions ?? hasExtra }),
  });
  operation.checkUsage?.(options, 'json');
  const loaded = marketUnder(market, given);
  return operation.perform(file ? { ...loaded, matchings: [] } : loaded, options, {
    threads: NODE_THREADS,
    signal,
    openMatching: file && ((_, roomy) => readMatching(file, roomy, () => {})),
  });
}

/** Says why someone got this and nothing better, by default in the PI-Algorithm's matching. */
export async function explain(market: Market, options: ExplainOptions): Promise<Explanations> {
  return operation.json(await explained(market, options));
}

/** Writes a private letter for everyone, unless the options say otherwise: a table (by default CSV), or pages to print. */
export async function writeLetters(
  market: Market,
  options: ExplainOptions & { format?: 'csv' | 'tsv' | 'xlsx' | 'html' } = {},
): Promise<NamedBytes & { readonly warnings: readonly string[] }> {
  const { format = 'csv' } = readOptions<Pick<typeof options, 'format'>>(
    { format: choiceParameter('', '', LETTER_FORMATS) },
    options,
  );
  const given = { ...options, all: options.who === undefined, private: options.private ?? true };
  return explainedFile(await explained(market, given), `${options.rosters ? 'rosters' : 'letters'}.${format}`, format);
}

/** The same for every market that means the same, in any format and any release. A result's `record` holds it. */
export function fingerprint(market: Market): string {
  const loaded = loadedOf(market);
  return givenFingerprint(loaded);
}
