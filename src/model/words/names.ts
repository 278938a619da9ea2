// Writes names, jobs and options, safe to print: spelled as in a `.match` file, or marked for a sentence.
import type { ApplicantId, GroupId, JobId, OptionId, PersonId } from '../market/ids';
import { halvesOf, isCouple, membersOf, NONE, type Market, type Matching } from '../market/market';
import type { Subject } from '../market/subject';
import { marked } from './marks';
import { KEYWORDS, TERMINALS } from './vocabulary';

const BARE_NAME = new RegExp(`^${TERMINALS.BARE.source}$`, 'u');
/** What could move a terminal's cursor, break a line or reverse the text around a name. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu;
/** With nothing to read, with spaces that do not show, or as if it were quoted. */
const MISLEADING = /^[^\p{L}\p{N}]*$|^[\s\p{Cf}"]|[\s\p{Cf}]$|\s\s/u;

/** A name as it is written in a `.match` file, and so in a diagnostic: bare if it can be, else quoted. */
export function spell(name: string): string {
  return isBare(name) ? name : quote(name);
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
  return jobsWith(spell, jobs);
}

function jobsWith(write: (name: string) => string, jobs: readonly (string | null)[]): string {
  const words = jobs.map((job) => (job === null ? 'none' : write(job)));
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

/** Whether it needs no quotes in a `.match` file. Such a name is short enough to repeat in a sentence. */
export function isBare(name: string): boolean {
  return BARE_NAME.test(name) && !KEYWORDS.has(name);
}

/** A name as a person writes it, for where it stands alone. Only one that would mislead is quoted. */
export function shownName(name: string): string {
  if (BARE_NAME.test(name)) return spell(name);
  return MISLEADING.test(name) || printable(name) !== name ? quote(name) : name;
}

/** A name within a sentence. It is marked, so the sentence must be rendered: see `marks.ts`. */
export function nameText(name: string): string {
  return marked(shownName(name));
}

/** As `spellJobs`, within a sentence. */
export function jobsText(jobs: readonly (string | null)[]): string {
  return jobsWith(nameText, jobs);
}

type SpelledMarket = Market & { readonly spellsNames?: true };

/** The market, such that sentences on it spell names as its file does and have no marks: for diagnostics and JSON. */
export function spelling(market: Market): SpelledMarket {
  return { ...market, spellsNames: true };
}

export function spelledOut<Judged extends { readonly market: Market }>(judged: Judged): Judged {
  return { ...judged, market: spelling(judged.market) };
}

function writerOf({ spellsNames }: SpelledMarket): (name: string) => string {
  return spellsNames ? spell : nameText;
}

/** Whether a sentence had better say "their" or "it" than give these names again. */
export function areLong({ spellsNames }: SpelledMarket, ...names: readonly string[]): boolean {
  return !spellsNames && !names.every(isBare);
}

/** Whether it is a couple with no name but the one that was made of its members'. */
export function goesByMembers(market: SpelledMarket, applicant: ApplicantId): boolean {
  if (market.spellsNames || !isCouple(market, applicant)) return false;
  const members = membersOf(market, applicant).map((person) => market.personNames[person]);
  return market.applicantNames[applicant] === members.join('+');
}

/** The form of a verb that agrees with `applicantText`: "c1 has", but "Ann and Bo have". */
export function agreeing(market: Market, applicant: ApplicantId, singular: string, plural: string): string {
  return goesByMembers(market, applicant) ? plural : singular;
}

export function jobText(market: Market, job: JobId): string {
  return jobsWith(writerOf(market), [jobNameOrNull(market, job)]);
}

export function groupText(market: Market, group: GroupId): string {
  return writerOf(market)(market.rules?.groupNames[group] ?? '');
}

export function personText(market: Market, person: PersonId): string {
  return writerOf(market)(market.personNames[person]);
}

export function applicantText(market: Market, applicant: ApplicantId): string {
  if (!goesByMembers(market, applicant)) return writerOf(market)(market.applicantNames[applicant]);
  return membersOf(market, applicant)
    .map((person) => personText(market, person))
    .join(' and ');
}

export function subjectText(market: Market, { side, index }: Subject): string {
  return (side === 'job' ? jobText : applicantText)(market, index);
}

export function optionText(market: Market, option: OptionId): string {
  return jobsWith(writerOf(market), optionJobNames(market, option));
}

export function heldText(market: Market, matching: Matching, applicant: ApplicantId): string {
  return jobsWith(writerOf(market), heldJobNames(market, matching, applicant));
}
