// Finds the tables that are not to be read beside the others: an older copy, a blank form, or one that fits nothing.
import { stemOf } from '../../formats/named-bytes';
import { cellText, type Sheet } from '../../formats/tables/sheet';
import { timeOf } from '../../formats/tables/times';
import { range } from '../../model/market/market';
import { AnswerIds, HOLDING_LABELS, STOP } from '../decision';
import type { Reading } from '../reading';
import { numberingOf } from './clues';
import { keyOf, kindOf, shareOf } from './column';
import { hasTitledChoices, mentionsIn } from './header';
import { DecisionIds, STOPPING, type Inquiry } from './inquiry';
import { sampleRows, sheetLabel, spread } from './sampling';
import { CLEARLY_MOST, MOST } from './shares';

const COLUMNS_TRIED = 40;
/** Answers that are further apart are of different matches. */
const ONE_SEASON = 120 * 24 * 3600 * 1000;

const titlesOf = ({ rows }: Sheet): string[] => rows.row(rows.filledRows(1)[0]).map((title) => title.trim());

/** A grid that no one has filled in: only its first row and column, which other tables name. */
export function isBlankGrid(sheet: Sheet, others: readonly Sheet[]): boolean {
  const [first] = sheet.rows.filledRows(1);
  const [titles, rows] = [titlesOf(sheet).slice(1).filter(Boolean), sampleRows(sheet, first + 1)];
  const isElsewhere = (text: string): boolean =>
    others.some((other) => mentionsIn(other).has(keyOf(text)) || titlesOf(other).includes(text));
  const isChoiceTitle = (text: string): boolean =>
    numberingOf(text).number !== undefined && !others.some((other) => mentionsIn(other).has(keyOf(text)));
  return (
    titles.length > 1 &&
    rows.length > 1 &&
    rows.every((row) =>
      sheet.rows
        .row(row)
        .slice(1)
        .every((cell) => cell.trim() === ''),
    ) &&
    shareOf(titles, (text) => isElsewhere(text) && !isChoiceTitle(text)) > CLEARLY_MOST &&
    shareOf(rows, (row) => isElsewhere(cellText(sheet, row, 0))) > CLEARLY_MOST
  );
}

function columnsOf(sheet: Sheet): string[][] {
  const rows = spread(range(sheet.rows.filledRows(1)[0] + 1, sheet.rows.length), 5000);
  return range(0, Math.min(sheet.rows.width, COLUMNS_TRIED)).map((column) =>
    rows.map((row) => cellText(sheet, row, column)).filter(Boolean),
  );
}

function overlap(one: readonly string[], other: readonly string[]): number {
  const [few, many] = one.length < other.length ? [one, new Set(other)] : [other, new Set(one)];
  return shareOf(few, (text) => many.has(text));
}

/** Which of two tables with the same titles to read, unless they are the two sides. */
function compare(one: Sheet, other: Sheet): { guess: 'earlier' | 'later' | 'both'; reason: string } | undefined {
  if (titlesOf(one).length < 2 || titlesOf(one).join('\n') !== titlesOf(other).join('\n') || one.placeOfCell)
    return undefined;
  if (one.file === other.file && one.name === other.name) return undefined;
  const [ours, theirs] = [columnsOf(one), columnsOf(other)];
  const isOwn = (cells: readonly string[]): boolean =>
    cells.length > 0 && new Set(cells).size > CLEARLY_MOST * cells.length && kindOf(cells[0]) !== 'time';
  const names = ours.findIndex((cells, at) => isOwn(cells) && isOwn(theirs[at] ?? []) && kindOf(cells[0]) !== 'number');
  const latest = [ours, theirs].map((columns) =>
    Math.max(
      0,
      ...(columns.find((cells) => kindOf(cells[0] ?? '') === 'time') ?? []).map(
        (text) => timeOf(text, false) || timeOf(text, true) || 0,
      ),
    ),
  );
  const stems = [one, other].map(
    ({ file, name }) => /^(.*?)(?: ?\((\d+)\))?$/s.exec(name ?? stemOf(file)) as RegExpExecArray,
  );
  const isDownload = stems[0][1] === stems[1][1] || latest.every(Boolean);
  const isRanked = (own: string[][], by: string[][]): boolean =>
    by.some((cells, at) => at !== names && overlap(own[names], cells) > 0);
  const areSamePeople = names < 0 ? isDownload : overlap(ours[names], theirs[names]) >= MOST;
  if (names < 0 ? !isDownload : !areSamePeople && (isRanked(ours, theirs) || isRanked(theirs, ours))) return undefined;
  // Two grids that lie the same way have the same titles and names, and other cells.
  const linesOf = (sheet: Sheet): string[] =>
    range(1, Math.min(sheet.rows.length, 5000))
      .filter((row) => !sheet.rows.isBlank(row))
      .map((row) => sheet.rows.row(row).join('\n'));
  if (areSamePeople && !isDownload && overlap(linesOf(one), linesOf(other)) <= MOST) return undefined;
  if (!areSamePeople && !ours.some((cells, at) => at !== names && overlap(cells, theirs[at] ?? []) >= MOST))
    return undefined;

  const [gap, more, copies] = [
    latest.every(Boolean) ? latest[1] - latest[0] : 0,
    other.rows.length - one.rows.length,
    Number(stems[1][2] ?? 0) - Number(stems[0][2] ?? 0),
  ];
  const areOfYears = stems.every(([stem]) => /20\d\d/.test(stem));
  if (!areSamePeople && Math.abs(gap) < ONE_SEASON && !areOfYears)
    return { guess: 'both', reason: 'They have the same titles, and different names.' };
  const lead = gap || copies || (areOfYears ? stems[1][0].localeCompare(stems[0][0]) : more);
  const why = gap
    ? 'has the latest answer'
    : copies || areOfYears
      ? 'is the newer by its name'
      : more
        ? 'has more rows'
        : 'comes first';
  return {
    guess: lead > 0 ? 'later' : 'earlier',
    reason: `They have the same titles, and ${sheetLabel(lead > 0 ? other : one)} ${why}.`,
  };
}

/** The tables to look at, and for each that is read just like another, that other. */
export function withoutCopies(
  sheets: readonly Sheet[],
  indices: readonly number[],
  inquiry: Inquiry,
): { kept: number[]; twins: Map<number, number> } {
  const [kept, twins] = [[] as number[], new Map<number, number>()];
  const stated = (index: number): string | undefined => inquiry.answers[AnswerIds.holds(index)];
  for (const index of indices) {
    const found = kept
      .flatMap((earlier) => {
        const areOthers = stated(earlier) && stated(index) && stated(earlier) !== stated(index);
        const verdict = areOthers ? undefined : compare(sheets[earlier], sheets[index]);
        return verdict ? [{ earlier, ...verdict }] : [];
      })
      .at(0);
    if (!found) {
      kept.push(index);
      continue;
    }
    const { earlier, guess, reason } = found;
    const [one, other] = [sheetLabel(sheets[earlier]), sheetLabel(sheets[index])];
    const named = [earlier, index].findIndex((each) => /^(?:applicants|jobs)$/i.test(sheets[each].name ?? ''));
    const told = stated(index) ? (stated(earlier) ? 'both' : 'later') : (['earlier', 'later'] as const)[named];
    const chosen = inquiry.decide({
      id: DecisionIds.copies(index),
      question: `Which of ${one} and ${other} should be read?`,
      choices: [
        ['earlier', `Only ${one}`],
        ['later', `Only ${other}`],
        ['both', 'Both, as one table'],
      ],
      guess: told ?? guess,
      isSure: told !== undefined,
      reason,
      at: { table: index },
    });
    if (chosen === 'later') kept[kept.indexOf(earlier)] = index;
    if (chosen === 'both') twins.set(index, earlier);
  }
  return { kept: kept.sort((one, other) => one - other), twins };
}

export function withTwins(reading: Reading, sheets: readonly Sheet[], twins: ReadonlyMap<number, number>): Reading {
  const added = [...twins].flatMap(([twin, of]) => {
    const table = reading.tables.find(({ file, sheet }) => file === sheets[of].fileIndex && sheet === sheets[of].name);
    return table ? [{ ...table, file: sheets[twin].fileIndex, sheet: sheets[twin].name }] : [];
  });
  return added.length > 0 ? { ...reading, tables: [...reading.tables, ...added] } : reading;
}

export function isNamedAfterJob(sheet: Sheet, { jobs }: Inquiry): boolean {
  const name = stemOf(sheet.name ?? sheet.file);
  const parts = [name, name.replace(/[-_]/g, ' '), ...name.split(/[-_ ]+/).filter(({ length }) => length > 2)];
  return parts.some((part) => !/^\d*$/.test(part) && part.length > 1 && jobs?.has(keyOf(part)));
}

/** A file is given to be read, and beside a lone table another sheet may be the jobs' with its names spelt otherwise. */
export function askAboutUnread(sheet: Sheet, index: number, { tables }: Reading, inquiry: Inquiry): void {
  const ofFile = tables.filter(({ file }) => file === sheet.fileIndex);
  if (ofFile.some((table) => table.sheet === sheet.name)) return;
  const isOfOneJob = isNamedAfterJob(sheet, inquiry);
  const mayBeJobs =
    tables.length === 1 &&
    tables[0].holds === 'applicants' &&
    sheet.rows.width > 1 &&
    sheet.rows.filledRows(3).length > 2;
  if (ofFile.length > 0 && !mayBeJobs && !isOfOneJob) return;
  const cause = isOfOneJob
    ? "It is named after a job, and may be that job's own ranking. Put the jobs' rankings in one table, with a row for each job."
    : ofFile.length === 0 &&
      hasTitledChoices(sheet) &&
      'By its titles it holds lists, but they do not go with the other tables.';
  inquiry.decide({
    id: AnswerIds.holds(index),
    question: `What does ${sheetLabel(sheet)} hold?`,
    choices: [
      ...(cause ? [STOPPING] : []),
      ['nothing', 'Nothing that is needed'],
      ['applicants', 'The applicants'],
      ['jobs', 'The jobs'],
      ['positions', "The jobs' positions"],
      ['grades', "The applicants' grades or lottery numbers"],
      ...(['people', 'groups', 'pairs'] as const).map((holds) => [holds, HOLDING_LABELS[holds]] as const),
    ],
    guess: cause ? STOP : 'nothing',
    reason: cause || 'Nothing in it fits what the other tables lack.',
    at: { table: index },
  });
}
