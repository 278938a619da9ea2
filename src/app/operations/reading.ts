// The options with which any market is read, and a market under them.
import type { Sheet } from '../../formats/tables/sheet';
import { ALL_WORDS, PAIRS, wordsOfRows } from '../../import/couple-rows';
import { AnswerIds, HOLDING_LABELS, ROLE_LABELS, type Answers, type Decision } from '../../import/decision';
import type { Positions } from '../../import/reading';
import { LAST_RESORTS } from '../../model/input/added-rules';
import { MOST_POSITIONS } from '../../model/input/limits';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { STABILITIES, withStability, type Stability } from '../../model/market/market';
import { listed } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { ADDED_RULES, type AddedRules } from './added-rules';
import {
  choiceParameter,
  repeated,
  seedParameter,
  switchParameter,
  textParameter,
  wholeNumber,
  type ParametersFor,
} from './parameters';
import { Refusal } from './refusal';

export interface ReadingOptions extends AddedRules {
  readonly breakTies?: number;
  readonly stability?: Stability;
}

export const READING: ParametersFor<ReadingOptions> = {
  ...ADDED_RULES,
  breakTies: { ...seedParameter('make the lists strict by a lottery with this seed'), placeholder: 'seed' },
  stability: choiceParameter('definition', 'when a job would take both partners (default: kpr)', STABILITIES),
};

/** For a market that comes from tables. */
export interface ImportingOptions {
  readonly accept?: boolean;
  readonly positions?: Positions;
  readonly couples?: string;
  /** The path of a saved reading. */
  readonly reading?: string;
  readonly withdraw?: readonly string[];
}

export const IMPORTING: ParametersFor<ImportingOptions> = {
  accept: switchParameter('where tables can be read in several ways, take the best guess'),
  positions: {
    placeholder: 'count',
    description: 'the positions of each job whose table states none; auto is the least that seats everyone',
    fromText: (text) => (text === 'auto' ? text : wholeNumber(1, MOST_POSITIONS)(text)),
  },
  couples: {
    placeholder: 'words',
    description: "read partners' rows as pairs, or as own lists with some of together,apart,alone",
    fromText(typed) {
      const text = typed
        .trim()
        .split(/\s*[,>]\s*/)
        .join();
      if (text === PAIRS || wordsOfRows(text)) return text;
      throw new Refusal(
        'Give pairs, or some of together, apart and alone, each once and best first, like together,alone.',
      );
    },
  },
  reading: textParameter('file', 'read tables as this file from import --save-reading says'),
  withdraw: repeated(
    textParameter('name', "take someone who no longer has a row off the jobs' lists; may be repeated"),
  ),
};

/** Refuses an answer that proposing would pass over, since the market would then not be the one that was meant. */
export function checkAnswers(answers: Answers, tables: readonly Sheet[], decisions: readonly Decision[]): void {
  for (const [id, value] of Object.entries(answers)) {
    const values = decisions.find((decision) => decision.id === id)?.choices.map((choice) => choice.value);
    if (values?.includes(value)) continue;
    const check = standingQuestion(id, tables) ?? (values && oneOf(values.map(printable)));
    if (!check) {
      const ids = listed(decisions.map((decision) => printable(decision.id)));
      throw new Refusal(`no question has the id ${printable(id)}${ids && `; these tables raise ${ids}`}`);
    }
    try {
      check(value);
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(`the answer to ${printable(id)} is not valid. ${error.message}`)
        : error;
    }
  }
}

const oneOf = (values: readonly string[]): ((text: string) => string) => choiceParameter('', '', values).fromText;

/** The check of an answer that is heeded whether or not it was asked for. */
function standingQuestion(id: string, tables: readonly Sheet[]): ((text: string) => unknown) | undefined {
  if (id === AnswerIds.positions) return IMPORTING.positions.fromText;
  if (id === AnswerIds.couples)
    return (text) => IMPORTING.couples.fromText(text) === text || oneOf([PAIRS, ALL_WORDS])(text);
  if (id === AnswerIds.lastResort) return oneOf(['no', ...LAST_RESORTS]);
  if (id.startsWith(AnswerIds.withdrawn(''))) return oneOf(['yes', 'no']);
  const [table, column] = id.split(':').slice(1).map(Number);
  if (!tables[table]) return undefined;
  // The table may be turned.
  const size = Math.max(tables[table].rows.length, tables[table].rows.width);
  if (id === AnswerIds.holds(table)) return oneOf(Object.keys(HOLDING_LABELS));
  if (id === AnswerIds.names(table)) return (text) => text.split('+').map(wholeNumber(0, size - 1));
  if (id === AnswerIds.transposed(table)) return oneOf(['yes', 'no']);
  if (id === AnswerIds.header(table)) return (text) => text === 'none' || wholeNumber(0, size - 1)(text);
  return id === AnswerIds.role(table, column) && column < size ? oneOf(Object.keys(ROLE_LABELS)) : undefined;
}

/** Without `stability`, the market keeps its definition. */
export function underDefinition(loaded: LoadedMarket, stability?: Stability): LoadedMarket {
  return stability ? { ...loaded, market: withStability(loaded.market, stability) } : loaded;
}
