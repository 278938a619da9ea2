// Finds a sheet's header, and the ways round in which the sheet is worth trying.
import type { Grid } from '../../formats/tables/grid';
import { canTurn, cellText, turned, type Sheet } from '../../formats/tables/sheet';
import { titlesOf, type Title } from '../../formats/tables/titles';
import { range } from '../../model/market/market';
import { numberOfCell, splitNames } from '../cells';
import { AnswerIds, type Answers } from '../decision';
import { groupedBy, keyOf, kindOf, saysNothing, shareOf, Table, type Heading } from './column';
import { sampleRows, spread } from './sampling';
import { CLEARLY_MOST, MOST, WELL_OVER_HALF } from './shares';
import { qualtricsRows } from './tool-columns';

/** How many rows with content may stand above a header. */
const HEADER_SEARCH = 30;
const COLUMNS_COMPARED = 60;
/** A larger sheet is turned only if its titles run down a column. */
const MOST_CELLS_TRIED = 400_000;

const countOf = (titles: readonly Title[], ...roles: Title['role'][]): number =>
  titles.filter(({ role }) => roles.includes(role)).length;
const hasOwner = (titles: readonly Title[]): boolean => countOf(titles, 'applicant', 'job', 'name', 'id') > 0;

function isClearHeader(titles: readonly Title[]): boolean {
  const isLong = countOf(titles, 'rank', 'score') > 0 && countOf(titles, 'applicant', 'job', 'name') > 1;
  return hasOwner(titles) && (isLong || titles.some((title) => title.role === 'choice' && title.isExplicit));
}

const isLooseHeader = (titles: readonly Title[]): boolean =>
  hasOwner(titles) && countOf(titles, 'choice', 'positions') > 0;

const filledIn = (rows: Grid, row: number): number => rows.row(row).filter((cell) => cell.trim() !== '').length;

/** The first rows, from the first one that is too full to be a caption. */
function topRows({ rows }: Sheet): number[] {
  const first = rows.filledRows(HEADER_SEARCH);
  // A caption of several lines starts with a lone cell, and ends at a blank row.
  const gap = first.findIndex((row, at) => at > 0 && row > first[at - 1] + 1);
  const isCaption =
    gap > 0 &&
    gap <= 5 &&
    filledIn(rows, first[0]) === 1 &&
    first[gap + 1] === first[gap] + 1 &&
    filledIn(rows, first[gap]) > 1 &&
    first.slice(0, gap).every((row) => filledIn(rows, row) <= 2);
  const top = isCaption ? first.slice(gap) : first;
  const counts = top.map((row) => filledIn(rows, row));
  const usual = counts.toSorted((one, other) => one - other)[Math.floor(counts.length / 2)];
  return top.slice(counts.findIndex((filled) => filled >= Math.min(usual, Math.max(2, usual / 2))));
}

const mentions = new WeakMap<Sheet, Set<string>>();

/** What a sample of a sheet's cells names, without the row that may be its header. */
export function mentionsIn(sheet: Sheet): ReadonlySet<string> {
  let keys = mentions.get(sheet);
  if (keys) return keys;
  const [first] = topRows(sheet);
  const texts = new Set(
    sampleRows(sheet, 0).flatMap((row) => (row === first ? [] : spread(sheet.rows.row(row), 2000))),
  );
  keys = new Set([...texts].flatMap((text) => [text.trim(), ...splitNames(text).slice(0, 100)]).map(keyOf));
  mentions.set(sheet, keys);
  return keys;
}

/** How many of a row's cells stand out from their columns as titles do, and how many blend in. */
function votesOn(sheet: Sheet, row: number, others: readonly Sheet[]): { title: number; data: number } {
  const below = spread(sampleRows(sheet, row + 1), 60);
  const columns = spread(range(0, sheet.rows.widthOf(row)), COLUMNS_COMPARED);
  const bodies = columns.map((column) =>
    below.map((each) => cellText(sheet, each, column)).filter((text) => text !== '' && !saysNothing(text)),
  );
  const own = groupedBy(
    bodies.flat().flatMap((text) => splitNames(text).slice(0, 20)),
    keyOf,
  );
  const timesSeen = (text: string): number => own.get(keyOf(splitNames(text)[0] ?? ''))?.length ?? 0;
  const isElsewhere = (text: string): boolean => others.some((other) => mentionsIn(other).has(keyOf(text)));
  const votes = { title: 0, data: 0 };
  columns.forEach((column, at) => {
    const [text, body] = [cellText(sheet, row, column), bodies[at]];
    if (text === '' || body.length === 0) return;
    if (saysNothing(text)) return void (votes.data += 0.5);
    const kind = kindOf(text);
    if (shareOf(body, (each) => kindOf(each) !== 'text') > CLEARLY_MOST) {
      // A number may be the title of a choice or of a job.
      if (kind === 'text') votes.title++;
      else votes.data += kind === 'number' ? 0.25 : 1;
    } else if (kind === 'number' && numberOfCell(body[0]) === undefined && timesSeen(text) === 0) votes.title++;
    else if (timesSeen(text) > 0) votes.data++;
    else if (
      isElsewhere(text) &&
      body.length > 1 &&
      !body.some((each) => splitNames(each).some(isElsewhere)) &&
      column > 0 &&
      timesSeen(body[0]) > 1
    )
      votes.title++;
    else if (shareOf(body, (each) => timesSeen(each) > 1) > WELL_OVER_HALF)
      votes[isElsewhere(text) ? 'data' : 'title'] += isElsewhere(text) ? 0.1 : 1;
    else if (shareOf(body, isElsewhere) > MOST) votes[isElsewhere(text) ? 'data' : 'title']++;
  });
  const joined = (column: number): string => `${cellText(sheet, row, column)} ${cellText(sheet, row, column + 1)}`;
  if (
    columns
      .slice(0, 5)
      .some(
        (column) =>
          /\S \S/.test(joined(column)) && !isElsewhere(cellText(sheet, row, column)) && isElsewhere(joined(column)),
      )
  )
    votes.data += 3;
  return votes;
}

/** "Preferences" may stand over a row of 1, 2, 3, which is then the header. */
function numberedBelow(sheet: Sheet, row: number, titles: readonly Title[]): Heading | undefined {
  const cells = row + 1 < sheet.rows.length ? sheet.rows.row(row + 1).map((text) => text.trim()) : [];
  const isOwn = (column: number): boolean => cells[column] !== '' && cells[column] !== cellText(sheet, row, column);
  const own = [...cells.keys()].filter(isOwn);
  if (own.length < 2 || !own.every((column, at) => numberOfCell(cells[column]) === at + 1)) return undefined;
  if (titles[own[0]]?.role !== 'choice' || own.some((column) => hasOwner(titles.slice(column, column + 1))))
    return undefined;
  const below = titles.map((title, column): Title =>
    isOwn(column) && own.includes(column)
      ? { role: 'choice', number: own.indexOf(column) + 1, isExplicit: true }
      : title,
  );
  return { row: row + 1, titles: below, isSure: true, isTitled: true };
}

function titledHeading(sheet: Sheet, fits: (titles: readonly Title[]) => boolean): Heading | undefined {
  const top = sheet.rows.filledRows(HEADER_SEARCH);
  for (const row of top) {
    const titles = titlesOf(sheet.rows.row(row));
    if (!fits(titles)) continue;
    // "Student" and "1st choice" may be cells of a row of data.
    const votes = row === top[0] ? undefined : votesOn(sheet, row, []);
    if (votes && votes.data > votes.title) return undefined;
    return numberedBelow(sheet, row, titles) ?? { row, titles, isSure: true, isTitled: true };
  }
  return undefined;
}

function headingByContents(sheet: Sheet, others: readonly Sheet[]): Heading {
  const top = topRows(sheet);
  const votes = top.slice(0, 4).map((row) => votesOn(sheet, row, others));
  const isPlain = (at: number): boolean => votes[at]?.title >= 1 && votes[at].title > 2 * votes[at].data;
  if (votes[0].data > votes[0].title) {
    const hasNumbersForTitles =
      votes[0].title >= 1 && kindOf(cellText(sheet, top[0], 0)) === 'text' && votes[0].data < top.length;
    const row = sheet.rows.row(top[0]);
    const isNumbered = hasNumbersForTitles && shareOf(row, (text) => kindOf(text) === 'number') >= MOST;
    const isPlainlyData = votes[0].title === 0 && votes[0].data >= 3 && !sheet.isTurned;
    return { row: isNumbered ? top[0] : null, isSure: isPlainlyData, isTitled: false };
  }
  // Of two rows of titles, the lower stands over the cells.
  const isSecond =
    !sheet.isTurned &&
    isPlain(1) &&
    !sheet.rows.row(top[1]).some((text) => /^\d+[.,]\d+$/.test(text)) &&
    votes[1].data === 0 &&
    votes[1].title >= Math.max(2, votes[0].title);
  const at = isSecond ? 1 : 0;
  const isNamed = hasOwner(titlesOf(sheet.rows.row(top[at])));
  const titles = sheet.rows.row(top[at]).filter((text) => kindOf(text) === 'text' && text !== '');
  const isSure = !isSecond && (isPlain(0) || (isNamed && titles.length > 0 && votes[0].data < 1));
  return { row: top[at], isSure, isTitled: false };
}

function titlesRunDown({ rows }: Sheet): boolean {
  const top = rows.filledRows(2 * HEADER_SEARCH);
  return range(0, 3).some((column) => {
    const texts = top.map((row) => rows.cell(row, column)).filter((text) => text !== '');
    return isClearHeader(titlesOf(texts)) && new Set(texts).size > texts.length / 2;
  });
}

/** The ways of reading a sheet that has content: upright first. */
export function tablesOf(sheet: Sheet, index: number, others: readonly Sheet[], answers: Answers): Table[] {
  const [header, turn] = [answers[AnswerIds.header(index)], answers[AnswerIds.transposed(index)]];
  const tableOf = (shown: Sheet, found?: Heading): Table => {
    const row =
      header === 'none'
        ? null
        : /^\d+$/.test(header) && Number(header) < shown.rows.length
          ? Number(header)
          : undefined;
    const heading =
      found ??
      titledHeading(shown, isClearHeader) ??
      titledHeading(shown, isLooseHeader) ??
      headingByContents(shown, others);
    return new Table(
      index,
      shown,
      row === undefined || row === heading.row ? heading : { row, isSure: true, isTitled: false },
    );
  };
  if (turn === 'yes' && canTurn(sheet)) return [tableOf(turned(sheet))];
  const { questions } = qualtricsRows(sheet) ?? {};
  if (questions !== undefined) return [tableOf(sheet, { row: questions, isSure: true, isTitled: false })];
  const clear = titledHeading(sheet, isClearHeader);
  if (clear || turn === 'no') return [tableOf(sheet, clear)];
  // Under "Job, Capacity", the words "Option 1" and "Option 2" are names.
  const isOfJobs =
    titledHeading(sheet, (titles) => countOf(titles, 'job', 'name') > 0 && countOf(titles, 'positions') > 0)?.row ===
    sheet.rows.filledRows(1)[0];
  if (!isOfJobs && titlesRunDown(sheet) && canTurn(sheet)) return [tableOf(turned(sheet))];
  const upright = tableOf(sheet);
  const isWorthTurning =
    !upright.heading.isTitled &&
    upright.toolColumns.own.size === 0 &&
    sheet.rows.length * sheet.rows.width <= MOST_CELLS_TRIED;
  return isWorthTurning ? [upright, tableOf(turned(sheet))] : [upright];
}

export const hasTitledChoices = (sheet: Sheet): boolean => titledHeading(sheet, isClearHeader) !== undefined;
