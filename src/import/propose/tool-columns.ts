// Knows what form tools add to their exports: further rows of titles, and columns of their own.
import { RESULT_TITLES } from '../../formats/tables/cells';
import { cellText, type Sheet } from '../../formats/tables/sheet';
import { CLEARLY_MOST } from './shares';

/** What is needed of a table's column. */
interface Titled {
  readonly index: number;
  readonly text: string;
  readonly kind: string;
  readonly isNumberedChoice: boolean;
  readonly distinctShare: number;
  readonly values: readonly { readonly text: string }[];
}

/** Qualtrics has these codes in every language. Its dates and its recipients' names may be of use. */
const QUALTRICS =
  /^(?:Status|IPAddress|Progress|Duration \(in seconds\)|Finished|LocationLatitude|LocationLongitude|LocationAccuracy|DistributionChannel|UserLanguage|Q_[A-Z]\w+|Q\d+_(?:First Click|Last Click|Page Submit|Click Count)|\w+_DO(?:_\w+)?)$/;
const [MOST_COLUMNS, TOP_ROWS] = [5000, 8];

/** Qualtrics has a row of codes, one of questions and, except in a workbook, one of `{"ImportId": …}`. */
export function qualtricsRows({ rows }: Sheet): { codes: number; questions: number } | undefined {
  const top = rows.filledRows(TOP_ROWS);
  const ids = top.findIndex((row) => rows.row(row).some((cell) => cell.trim().startsWith('{"ImportId"')));
  if (ids > 0) return { codes: top[Math.max(0, ids - 2)], questions: top[ids - 1] };
  const codes = top.findIndex((row) => rows.row(row).slice(0, 5).join().includes('StartDate,EndDate'));
  if (codes < 0 || codes + 1 === top.length) return undefined;
  const hasQuestions = !/\d/.test(rows.cell(top[codes + 1], rows.row(top[codes]).indexOf('StartDate')));
  return { codes: top[codes], questions: top[codes + Number(hasQuestions)] };
}

export interface ToolColumns<Column> {
  readonly own: ReadonlySet<Column>;
  /** By a question's column, those that only go with it. */
  readonly echoes: ReadonlyMap<Column, readonly Column[]>;
}

interface Echo<Column> {
  readonly column: Column;
  readonly of: Column;
  /** What its title adds to the question's. */
  readonly affix: string;
  readonly isPrefix: boolean;
}

/** "Points - Rank these" in a quiz of Microsoft Forms, or "Kiln (Text)" in Moodle. */
function echoesIn<Column extends Titled>(columns: readonly Column[]): Echo<Column>[] {
  const byTitle = new Map(columns.map((column) => [column.text, column]));
  byTitle.delete('');
  const echoes = columns.flatMap((column): Echo<Column>[] => {
    const [, prefix, question] = /^(\D{2,30}?) [-–] (.+)$/s.exec(column.text) ?? [];
    const [, name, ...suffixes] = /^(.+)(?: [-–] (\D{2,30})| \((\D{2,30})\))$/s.exec(column.text.slice(0, 500)) ?? [];
    const [after, before] = [byTitle.get(question), byTitle.get(name)];
    if (after) return [{ column, of: after, affix: prefix, isPrefix: true }];
    return before ? [{ column, of: before, affix: suffixes.join(''), isPrefix: false }] : [];
  });
  const times = new Map<unknown, number>();
  for (const key of echoes.flatMap(({ of, affix }) => [of, affix])) times.set(key, (times.get(key) ?? 0) + 1);
  const isOneOfSeveral = (key: unknown): boolean => (times.get(key) as number) > 1;
  // "Choice 1 (Science)" may be a section's own choice.
  return echoes.filter(({ column, of, affix, isPrefix }) =>
    isOneOfSeveral(of)
      ? isPrefix || of.kind === 'number'
      : isOneOfSeveral(affix) && of.kind === 'number' && column.kind === 'text' && !of.isNumberedChoice,
  );
}

export function toolColumnsOf<Column extends Titled>(sheet: Sheet, columns: readonly Column[]): ToolColumns<Column> {
  const [own, echoes] = [new Set<Column>(), new Map<Column, Column[]>()];
  if (columns.length > MOST_COLUMNS) return { own, echoes };
  // The table may be one that Matchwright added a result to.
  const added = columns.filter(({ text }) => Object.values(RESULT_TITLES).includes(text));
  if (added.length > 1) for (const column of added) own.add(column);
  const { codes } = qualtricsRows(sheet) ?? {};
  for (const column of codes === undefined ? [] : columns) {
    const code = cellText(sheet, codes as number, column.index);
    if (QUALTRICS.test(code) || (code.endsWith('Date') && column.kind === 'number')) own.add(column);
  }

  // A quiz numbers its people beside their names, and Moodle titles its marks like "Grade/10.00".
  const marks = columns.filter(({ text }) => /\/\d+[.,]00$/.test(text));
  const found = echoesIn(columns);
  const isOrdering = ({ values }: Column): boolean => /^\{[^"]+\}$/.test(values.at(0)?.text ?? '');
  const isQuiz = marks.length > 0 || found.length > 3 || columns.slice(0, 40).some(isOrdering);
  const [first] = columns;
  const isName = (column: Column): boolean =>
    column.kind === 'text' && column.distinctShare >= CLEARLY_MOST && !isOrdering(column) && !column.isNumberedChoice;
  if (isQuiz && /^id$/i.test(first.text) && first.kind === 'number' && columns.slice(1, 8).some(isName)) own.add(first);
  for (const column of marks) own.add(column);
  for (const { column, of } of found) {
    own.add(column);
    echoes.set(of, [...(echoes.get(of) ?? []), column]);
  }
  // "Total points" sums up the quiz itself.
  const prefixes = [...new Set(found.flatMap(({ affix, isPrefix }) => (isPrefix ? affix.toLowerCase() : [])))];
  for (const column of columns)
    if (!echoes.has(column) && prefixes.some((prefix) => column.text.toLowerCase().includes(prefix))) own.add(column);
  return { own, echoes };
}
