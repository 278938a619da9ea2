// Tries other whole readings where the likeliest makes no plausible market, and stops if none does.
import type { Sheet } from '../../formats/tables/sheet';
import { listed } from '../../model/words/english';
import { findSheet } from '../apply/find-table';
import { AnswerIds, type Answers, type Decision, type Proposal } from '../decision';
import { bestBy } from './column';
import { DecisionIds, Inquiry } from './inquiry';
import { isPlainlyTitled, judgeReading } from './plausible';
import { sheetLabel } from './sampling';

/** Each costs a whole proposal. */
const [MOST_RIVALS, MOST_NAME_COLUMNS, MOST_CELLS] = [20, 6, 400_000];

/** One thing read otherwise. */
interface Rival extends Pick<Decision, 'id' | 'question' | 'at'> {
  readonly value: string;
  readonly label: string;
}

function rivalsOf(sheets: readonly Sheet[], { reading, decisions }: Proposal): Rival[] {
  const ofDoubts = decisions
    .filter(({ id, status }) => status === 'doubtful' && /^(?:holds|header|transposed|names|layout|choices):/.test(id))
    .flatMap(({ id, question, at, choices, chosen }) =>
      choices
        .filter(({ value }) => value !== chosen && value !== 'nothing' && choices.length < 6)
        .map((choice) => ({ id, question, at, ...choice })),
    );
  const ofShapes = reading.tables.slice(0, 2).flatMap((table): Rival[] => {
    const sheet = findSheet(sheets, reading, table) as Sheet;
    const [index, label] = [sheets.indexOf(sheet), sheetLabel(sheet)];
    const at = { table: index };
    const names = [...table.columns.entries()]
      .filter(([, { role }]) => role === 'unused' || role === 'identity')
      .slice(0, MOST_NAME_COLUMNS);
    return [
      ...(table.transposed
        ? [
            {
              id: AnswerIds.transposed(index),
              question: `Does each list in ${label} run down a column?`,
              at,
              value: 'no',
              label: 'No, a row for each list',
            },
          ]
        : []),
      ...names.map(([column]) => ({
        id: AnswerIds.names(index),
        question: `Which column of ${label} says whose row it is?`,
        at,
        value: String(column),
        label: '',
      })),
    ];
  });
  return [...ofShapes, ...ofDoubts].slice(0, MOST_RIVALS);
}

/** Nothing but its own guess says that these columns of a lone table hold jobs. */
const guessesAtJobs = ({ reading, decisions }: Proposal): boolean =>
  !reading.tables.some(({ holds }) => holds === 'jobs') &&
  decisions.some(
    ({ id, status, chosen }) => status === 'doubtful' && id.startsWith('role:') && ['choice', 'grid'].includes(chosen),
  );

const turnedIn = ({ reading }: Proposal): number => reading.tables.filter(({ transposed }) => transposed).length;

export function mostPlausible(
  sheets: readonly Sheet[],
  answers: Answers,
  propose: (answers: Answers) => Proposal,
): Proposal {
  const first = propose(answers);
  const { reading, decisions } = first;
  const isPlain =
    reading.tables.slice(0, 1).every(isPlainlyTitled) && decisions.every(({ status }) => status === 'sure');
  // Tables with several jobs a person have a question of their own.
  if (first.misfit || isPlain || decisions.some(({ id }) => id.startsWith('several-jobs:'))) return first;
  const { signs, hasErrors } = judgeReading(sheets, reading);
  if (signs.length === 0) return first;

  const isSmall = sheets.every(({ rows }) => rows.length * rows.width <= MOST_CELLS);
  const tried = (isSmall ? rivalsOf(sheets, first) : [])
    .filter(({ id }) => !(id in answers))
    .flatMap((rival) => {
      const proposal = propose({ ...answers, [rival.id]: rival.value });
      // Among many readings, one on its side or with fewer tables may look plausible by chance.
      const isRash =
        guessesAtJobs(proposal) ||
        proposal.reading.tables.length < reading.tables.length ||
        (turnedIn(proposal) > 0 && turnedIn(proposal) >= turnedIn(first));
      const judged = proposal.misfit || isRash ? undefined : judgeReading(sheets, proposal.reading);
      return judged && judged.signs.length === 0 && !judged.hasErrors && judged.entries > 0
        ? [{ rival, proposal, entries: judged.entries }]
        : [];
    });
  const best = bestBy(tried, ({ entries }) => entries);
  if (best) return inDoubt(best.proposal, best.rival, `Read in the likelier way, ${listed([...signs])}.`);
  if (hasErrors && isPlainlyTitled(reading.tables[0])) return first;

  const table = sheets.indexOf(findSheet(sheets, reading, reading.tables[0]) as Sheet);
  const inquiry = new Inquiry(answers);
  const reason = `These tables make no plausible market: ${signs.join('; ')}.`;
  inquiry.stopUnlessTold(
    { id: DecisionIds.implausible(table), question: 'Is this market what you mean?', reason, at: { table } },
    'Yes, take it as it is read',
  );
  return { ...first, decisions: [...decisions, ...inquiry.decisions] };
}

/** No one gave the rival's answer, so it is a guess. */
function inDoubt(proposal: Proposal, { id, question, at, value, label }: Rival, reason: string): Proposal {
  const asked = proposal.decisions.find((decision) => decision.id === id) ?? {
    id,
    question,
    at,
    choices: [{ value, label }],
  };
  const doubt: Decision = { ...asked, chosen: value, reason, status: 'doubtful' };
  return { ...proposal, decisions: [doubt, ...proposal.decisions.filter((decision) => decision.id !== id)] };
}
