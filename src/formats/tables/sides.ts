// Picks the applicants' and the jobs' table among the sheets.
import type { Note } from '../../input/loaded-market';
import { MarketError, refusal } from '../../input/problems';
import { listed } from '../../wording/english';
import { spell } from '../../wording/names';
import { columnsWith, findHeader, type Header, noHeader } from './header';
import { placeIn, type Sheet } from './sheet';
import { type Side, sideNamedBy } from './titles';

export interface HeadedSheet extends Header {
  readonly sheet: Sheet;
}

/** How much each sign of a table's side counts. From `TELLS` on, signs overrule the order of the tables. */
const [OWN_COLUMN, SOLE_NOUN, SHEET_NAME, HINT] = [16, 6, 3, 1];
const TELLS = SHEET_NAME;

const sign = (side: string | undefined): number => (side === 'applicant' ? 1 : side === 'job' ? -1 : 0);

/** Positive for a table of applicants, and negative for one of jobs. */
function leaning({ sheet, titles }: HeadedSheet): number {
  const has = (...roles: Parameters<typeof columnsWith>[1][]): number =>
    Math.sign(columnsWith(titles, ...roles).length);
  const firstNoun = titles.find(({ role }) => sign(role) !== 0)?.role;
  // Beside a column "name", the noun may as well be what is ranked.
  const nounWeight = has('name', 'id') ? 0 : has('applicant') + has('job') === 1 ? SOLE_NOUN : HINT;
  const fileName = sheet.file.replace(/^.*[/\\]/, '');
  return (
    OWN_COLUMN * (has('partner', 'couple', 'couple-name') - has('positions')) +
    nounWeight * sign(firstNoun) +
    (sheet.name === undefined ? HINT * sign(sideNamedBy(fileName)) : SHEET_NAME * sign(sideNamedBy(sheet.name)))
  );
}

/** Picks the table of applicants and the table of jobs from the sheets of one workbook or two files. */
export function chooseTables(files: readonly (readonly Sheet[])[], note: Note): Record<Side, HeadedSheet> {
  const wanted = files.length === 1 ? 2 : 1;
  const found = files.map((sheets) => headedSheets(sheets, wanted, note));
  const problems = found.flatMap((each) => (each instanceof MarketError ? each.problems : []));
  if (problems.length > 0) throw new MarketError(problems);
  const [first, second] = (found as HeadedSheet[][]).flat();
  const [one, other] = [leaning(first), leaning(second)];
  const at = placeIn(second.sheet, second.row, 0);
  if (one * other > 0 && Math.min(Math.abs(one), Math.abs(other)) > SHEET_NAME + HINT) {
    const [both, missing] = one > 0 ? ['applicants', 'jobs'] : ['jobs', 'applicants'];
    throw refusal('invalid-table', at, `by their headers both tables are of ${both}; one must be of ${missing}`);
  }
  if (other <= one) return { applicant: first, job: second };
  if (other - one < TELLS) {
    const advice = 'give the applicants first, or add a column partner to theirs or positions to the other';
    throw refusal('invalid-table', at, `this may be the table of applicants, but the headers do not tell; ${advice}`);
  }
  note(placeIn(second.sheet), 'read as the table of applicants, although it comes second');
  return { applicant: second, job: first };
}

function headedSheets(sheets: readonly Sheet[], wanted: number, note: Note): HeadedSheet[] | MarketError {
  const filled = sheets.filter(({ rows }) => rows.filledRows(1).length > 0);
  let headed = filled.flatMap((sheet) => {
    const header = findHeader(sheet.rows);
    return header ? [{ sheet, ...header }] : [];
  });
  const others = (): Sheet[] => filled.filter((sheet) => !headed.some((each) => each.sheet === sheet));
  const { file } = sheets[0];
  if (headed.length < wanted) {
    if (filled.length === 0) return noHeader(sheets[0]);
    if (others().length > 0) return new MarketError(others().flatMap((sheet) => noHeader(sheet).problems));
    return refusal('invalid-table', { file }, 'this is one table, and a market has two: applicants, then jobs');
  }
  if (headed.length > wanted) {
    const names = listed(headed.map(({ sheet }) => spell(sheet.name ?? '')));
    headed = headed.filter(({ sheet }) => /^(?:applicants|jobs)$/i.test(sheet.name ?? ''));
    const advice = wanted === 1 ? 'give this workbook alone' : 'name the two to read Applicants and Jobs';
    if (headed.length !== wanted) return refusal('invalid-table', { file }, `${names} all hold rank lists; ${advice}`);
  }
  for (const sheet of others()) note(placeIn(sheet), 'this sheet was not read');
  return headed;
}
