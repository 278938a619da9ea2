// Says why someone got this and nothing better: to the organiser, or in a letter to each applicant.
import type { NamedBytes } from '../../formats/named-bytes';
import { normalName } from '../../model/input/values';
import type { GroupId } from '../../model/market/ids';
import { applicantsOf, membersOf, NONE, type Market } from '../../model/market/market';
import { afterLottery, choiceOfPerson } from '../../model/market/standing';
import type { Subject } from '../../model/market/subject';
import { recordOf } from '../../model/record/record';
import { definitionJson } from '../../model/words/definition';
import { jobNameOrNull } from '../../model/words/names';
import { tracePi } from '../../paper/algorithms/pi';
import { ownChoiceFields } from '../../results/couples';
import { drawBehind } from '../../results/explain/drawn';
import { explain as explanationOf, explanationJson, explanationLines } from '../../results/explain/explanations';
import { writtenOrderLines, type Origin } from '../../results/explain/ties';
import type { ExplanationJson, Explanations } from '../../results/json';
import { addressedLines, letterJson } from '../../results/letters/letter';
import type { Mailing, MailingOptions } from '../../results/letters/mailing';
import { rosterJson, rosterLines } from '../../results/letters/rosters';
import { verdictLine } from '../../results/verdict';
import { mailingFor, type LetterFormat, type LettersPublication } from '../publish/letters';
import { publish, type Published } from '../publish/publish';
import { checkResultChoice, chosenMatching, RESULT_CHOICE, type Chosen, type ResultChoice } from './matching-choice';
import type { Operation } from './operation';
import { switchParameter } from './parameters';
import { Refusal } from './refusal';
import { SUBJECT_CHOICE, subjectsNamed, type SubjectChoice } from './subject-choice';

export type ExplainOptions = Partial<SubjectChoice> & ResultChoice & MailingOptions & { readonly all?: boolean };

export interface Explained extends Chosen {
  readonly options: ExplainOptions;
  readonly subjects: readonly Subject[];
  readonly origin: Origin;
}

export const explain: Operation<ExplainOptions, Explained, Explanations> = {
  name: 'explain',
  summary: 'say why someone got this and nothing better, or write the letters',
  description:
    'Give the reason for each choice that a person, couple or job prefers to what it got, by default from the PI-Algorithm.',
  examples: [
    'market.match --who s5',
    'market.match --who h1 --matching result.csv',
    'applicants.csv jobs.csv --matching result.xlsx --all --private -o letters.xlsx',
    'market.match --solve --optimize applicants --rosters -o rosters.html',
  ],
  parameters: {
    ...SUBJECT_CHOICE,
    who: { ...SUBJECT_CHOICE.who, isRequired: undefined },
    all: switchParameter('every person'),
    private: switchParameter("write to the applicant, naming no one but their partner and no place on a job's list"),
    sayUnranked: switchParameter('with --private: tell "did not rank you" from "was full"'),
    rosters: switchParameter('who comes to each job, in the place of explanations'),
    byGroup: switchParameter('with --rosters: one for each group, such as a supervisor, with all its jobs'),
    ...RESULT_CHOICE,
  },

  checkUsage(options) {
    const { who, all, side, rosters, sayUnranked } = options;
    if (who === undefined && !all && !rosters) throw new Refusal('give --who NAME, --all or --rosters');
    if (who !== undefined && all) throw new Refusal('give --who or --all, not both');
    if (side && who === undefined) throw new Refusal('--side goes with --who; for every job, give --rosters');
    if (sayUnranked && !options.private) throw new Refusal('--say-unranked goes with --private');
    if (options.byGroup && !rosters) throw new Refusal('--by-group goes with --rosters');
    checkResultChoice(options);
  },

  async perform(loaded, options, around) {
    if (options.byGroup && !loaded.market.rules?.groupNames.length)
      throw new Refusal('--by-group needs a market with groups');
    const subjects = groupNamed(loaded.market, options) === NONE ? subjectsOf(loaded.market, options) : [];
    const chosen = await chosenMatching(loaded, options, around);
    const isForRecipients = options.private || options.rosters;
    const trace = chosen.isPi && !isForRecipients ? tracePi(loaded.market).trace : undefined;
    const { lottery } = chosen.judgement.market;
    const draw = drawBehind(chosen.judgement, chosen.provenance, chosen.earlier?.jobs);
    const origin: Origin = { trace, lottery, draw, maker: options.solve ? 'search' : 'given matching' };
    return { ...chosen, options, subjects, origin };
  },
  lines(explained) {
    const { label, judgement, subjects, origin, warnings = [], options, findings } = explained;
    const mailing = mailingOfExplained(explained);
    if (mailing) {
      const letters = mailing.letters.map(addressedLines);
      const pages = [...letters, ...mailing.rosters.map(rosterLines)];
      return pages.flatMap((lines, index) => (index === 0 ? lines : ['', '----', '', ...lines]));
    }
    return [
      ...warnings,
      `${label}: ${verdictLine(judgement)}`,
      ...(options.extraPositions ? findings : []),
      ...(origin.trace ? writtenOrderLines(judgement.market) : []),
      ...subjects.flatMap((each) => [
        '',
        ...explanationLines(explanationOf(judgement, each, origin.trace, Infinity, origin)),
      ]),
    ];
  },

  json(explained) {
    const { judgement, warnings = [] } = explained;
    const mailing = mailingOfExplained(explained);
    const head = { verdict: judgement.verdict, ...definitionJson(judgement.market) };
    if (mailing)
      return { ...head, explanations: [...mailing.letters.map(letterJson), ...mailing.rosters.map(rosterJson)] };
    const explanations = openExplanations(explained);
    return { ...head, ...(warnings.length > 0 && { warnings }), explanations, record: recordOf(explained) };
  },
  ending: ({ ending }) => ending,
};

function groupNamed({ rules }: Market, { who, byGroup }: ExplainOptions): GroupId {
  return byGroup && who !== undefined ? (rules?.groupNames.indexOf(normalName(who)) ?? NONE) : NONE;
}

function subjectsOf(market: Market, { who, side, rosters, private: isPrivate }: ExplainOptions): Subject[] {
  if (who === undefined) return applicantsOf(market).map((index) => ({ side: 'applicant', index }));
  const subjects = subjectsNamed(market, { who, side: rosters ? 'job' : side });
  // A job of the same name has a roster, which names other people.
  return isPrivate ? subjects.slice(0, 1) : subjects;
}

/** With `all`, a couple's explanation comes once for each partner. */
function openExplanations({ judgement: judged, subjects, origin, options }: Explained): ExplanationJson[] {
  const judgement = afterLottery(judged);
  const { market, matching } = judgement;
  return subjects.flatMap((subject) => {
    const explanation = explanationJson(judgement, subject, origin);
    if (!options.all) return explanation;
    return membersOf(market, subject.index).map((person) => ({
      person: market.personNames[person],
      job: jobNameOrNull(market, matching[person]),
      choice: choiceOfPerson(judgement, person),
      ...ownChoiceFields(judgement, person),
      ...explanation,
    }));
  });
}

function lettersWanted({
  judgement,
  options,
  origin,
  subjects,
}: Explained): Omit<LettersPublication, 'kind' | 'format'> {
  const request = { options, origin };
  if (options.who === undefined) return request;
  const group = groupNamed(judgement.market, options);
  if (group !== NONE) return { ...request, only: { people: [], jobs: [], groups: [group] } };
  const [{ side, index }] = subjects;
  if (side === 'job') return { ...request, only: { people: [], jobs: [index] } };
  const person = judgement.market.personNames.indexOf(normalName(options.who));
  return { ...request, only: { people: person < 0 ? membersOf(judgement.market, index) : [person], jobs: [] } };
}

const mailings = new WeakMap<Explained, Mailing>();

/** Where the output is for its recipients, and so has nothing else. */
export function mailingOfExplained(explained: Explained): Mailing | undefined {
  if (!explained.options.private && !explained.options.rosters) return undefined;
  const mailing = mailings.get(explained) ?? mailingFor(explained, lettersWanted(explained));
  mailings.set(explained, mailing);
  return mailing;
}

export async function explainedFile(
  explained: Explained,
  name: string,
  format: LetterFormat,
): Promise<Required<Pick<Published, 'warnings'>> & NamedBytes> {
  const publication = { kind: 'letters', name, format, ...lettersWanted(explained) } as const;
  const { warnings = [], ...file } = await publish(explained, publication, explained.given.sources);
  return { ...file, warnings };
}
