// The library's functions for what comes after a result: explanations, letters and the market's fingerprint.
import { explain as operation, explainedFile, type Explained } from '../../app/operations/explain';
import { choiceParameter, fieldsOf, readOptions } from '../../app/operations/parameters';
import { LETTER_FORMATS } from '../../app/publish/letters';
import { namedText, type NamedBytes } from '../../formats/named-bytes';
import { readMatching } from '../../import/read';
import { givenFingerprint } from '../../model/record/record';
import type { Assignment } from '../../model/words/assignment';
import type { Explanations } from '../../results/json';
import { filesOf, forProgram, jsonTextOf, withOptionNames, workOf } from './arguments';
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
  /** With `rosters`: one for each group, with all its jobs. */
  byGroup?: boolean;
  solve?: boolean;
  /** A result, a stored one's file, each person's job, or the name of one of the market's matchings. */
  matching?: { assignment: Assignment } | NamedBytes | Assignment | string;
}

async function explained(market: Market, given: ExplainOptions): Promise<Explained> {
  const { matching, extraPositions: mayAdd } = fieldsOf(given);
  const { bytes, assignment, extraPositions } = fieldsOf(matching);
  const file = ArrayBuffer.isView(bytes)
    ? filesOf([matching])[0]
    : typeof matching === 'object' && matching !== null
      ? { ...namedText('result', jsonTextOf(matching, 'the matching')), format: 'json' }
      : undefined;
  // A result says itself that it has extra positions.
  const hasExtra = typeof assignment === 'object' && assignment !== null && typeof extraPositions === 'object';
  const options = readOptions(operation.parameters, {
    ...given,
    ...(file && { matching: file.name, extraPositions: mayAdd ?? hasExtra }),
  });
  operation.checkUsage?.(options, 'json');
  const loaded = marketUnder(market, given);
  return operation.perform(file ? { ...loaded, matchings: [] } : loaded, options, {
    ...workOf(given),
    openMatching: file && ((_, roomy) => readMatching(file, roomy, () => {})),
  });
}

/** Says why someone got this and nothing better, by default in the PI-Algorithm's matching. */
export function explain(market: Market, options: ExplainOptions): Promise<Explanations> {
  return forProgram(async () => {
    const json = operation.json(await explained(market, options));
    return json.warnings ? { ...json, warnings: json.warnings.map(withOptionNames) } : json;
  });
}

/** Writes a private letter for everyone, unless the options say otherwise: a table (by default CSV), or pages to print. */
export function writeLetters(
  market: Market,
  options: ExplainOptions & { format?: 'csv' | 'tsv' | 'xlsx' | 'html' } = {},
): Promise<NamedBytes & { readonly warnings: readonly string[] }> {
  return forProgram(async () => {
    const { format = 'csv' } = readOptions<Pick<typeof options, 'format'>>(
      { format: choiceParameter('', '', LETTER_FORMATS) },
      options,
    );
    const { who, rosters, private: isPrivate }: ExplainOptions = fieldsOf(options);
    const given = { ...options, all: who === undefined, private: isPrivate ?? true };
    const file = await explainedFile(
      await explained(market, given),
      `${rosters ? 'rosters' : 'letters'}.${format}`,
      format,
    );
    return { ...file, warnings: file.warnings.map(withOptionNames) };
  });
}

/** The same for every market that means the same, in any format and any release. A result's `record` holds it. */
export function fingerprint(market: Market): string {
  const loaded = loadedOf(market);
  return givenFingerprint(loaded);
}
