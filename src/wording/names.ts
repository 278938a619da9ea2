// Spells names, jobs and options as a `.match` file does, safe to print.
import type { ApplicantId, JobId, OptionId, PersonId } from '../market/ids';
import { type Market, type Matching, halvesOf, membersOf, NONE } from '../market/market';

export const KEYWORDS: ReadonlySet<string> = new Set(['job', 'single', 'couple', 'positions', 'none', 'matching']);

const BARE_NAME = /^[\p{L}\p{M}\p{N}_.-]+$/u;
/** What could move a terminal's cursor, break a line or reverse the text around a name. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu;

/** A name as it is written in a `.match` file, and so in every message: bare if it can be, else quoted. */
export function spell(name: string): string {
  return BARE_NAME.test(name) && !KEYWORDS.has(name) ? name : quote(name);
}

export function quote(text: string): string {
  return printable(JSON.stringify(text));
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}

/** As JSON and regular expressions write it. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** `h1`, `none` or `(h1, none)`. */
export function spellJobs(jobs: readonly (string | null)[]): string {
  const words = jobs.map((job) => (job === null ? 'none' : spell(job)));
  return words.length === 1 ? words[0] : `(${words.join(', ')})`;
}

export function jobNameOrNull(market: Market, job: JobId): string | null {
  return job === NONE ? null : market.jobNames[job];
}

export function optionJobNames(market: Market, option: OptionId): (string | null)[] {
  return halvesOf(market, option).map(({ job }) => jobNameOrNull(market, job));
}

export function heldJobNames(market: Market, matching: Matching, applicant: ApplicantId): (string | null)[] {
  return membersOf(market, applicant).map((person) => jobNameOrNull(market, matching[person]));
}

export function jobText(market: Market, job: JobId): string {
  return spellJobs([jobNameOrNull(market, job)]);
}

export function personText(market: Market, person: PersonId): string {
  return spell(market.personNames[person]);
}

export function applicantText(market: Market, applicant: ApplicantId): string {
  return spell(market.applicantNames[applicant]);
}

export function optionText(market: Market, option: OptionId): string {
  return spellJobs(optionJobNames(market, option));
}

export function heldText(market: Market, matching: Matching, applicant: ApplicantId): string {
  return spellJobs(heldJobNames(market, matching, applicant));
}
