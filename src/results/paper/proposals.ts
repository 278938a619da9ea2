// The rounds of Gale–Shapley, as text and JSON.
import type { ContractId, PersonId } from '../../model/market/ids';
import { NONE, range, type Market, type Matching } from '../../model/market/market';
import { assignmentJson } from '../../model/words/assignment';
import { count, indented, listed } from '../../model/words/english';
import { jobText, personText } from '../../model/words/names';
import {
  heldProposals,
  matchingOfContracts,
  type Proposals,
  type ProposalTrace,
} from '../../paper/algorithms/deferred-acceptance';
import { contractJson, omittedRoundsLines } from './trace';

/** A trace repeats the matching in every round, so it stops once it has shown about this many people. */
const MOST_PEOPLE_TRACED = 1_000_000;

export interface ProposalRound extends Proposals {
  readonly number: number;
  /** At the round's end. */
  readonly held: readonly ContractId[];
  readonly matching: Matching;
}

/** The rounds from `first` to `last`, as far as there are any. Round 0 is the start. */
export function proposalRounds(market: Market, trace: ProposalTrace, first: number, last: number): ProposalRound[] {
  const rounds: ProposalRound[] = [];
  let number = 0;
  for (const held of heldProposals(trace)) {
    const { made = [], rejected = [] } = trace.rounds[number - 1] ?? {};
    if (number >= first)
      rounds.push({ number, made, rejected, held: [...held], matching: matchingOfContracts(market, held) });
    if (++number > last) break;
  }
  return rounds;
}

function tracedRounds(market: Market, trace: ProposalTrace): ProposalRound[] {
  return proposalRounds(market, trace, 1, Math.ceil(MOST_PEOPLE_TRACED / market.personNames.length));
}

/** A sentence for each proposer, and one for each who rejects. */
export function proposalSentences(
  market: Market,
  { proposing }: ProposalTrace,
  { made, rejected }: Proposals,
): Record<keyof Proposals, string[]> {
  const sides = [
    (contract: ContractId): string => jobText(market, market.jobOfContract[contract]),
    (contract: ContractId): string => personText(market, market.contractPerson[contract]),
  ];
  const [proposer, receiver] = proposing === 'jobs' ? sides : sides.toReversed();
  const sentences = (
    contracts: readonly ContractId[],
    who = proposer,
    verb = 'proposes to',
    whom = receiver,
  ): string[] => {
    const others = new Map<string, string[]>();
    for (const contract of contracts)
      if (!others.get(who(contract))?.push(whom(contract))) others.set(who(contract), [whom(contract)]);
    return [...others].map(([name, names]) => `${name} ${verb} ${listed(names, Infinity)}`);
  };
  return { made: sentences(made), rejected: sentences(rejected, receiver, 'rejects', proposer) };
}

const ENDING = 'No one has a proposal left to make. The algorithm ends.';

/** What happened in a round, in brief. */
export function proposalSummary({ rounds }: ProposalTrace, { number, made, rejected }: ProposalRound): string {
  const course =
    number === 0
      ? 'No one is placed yet.'
      : `${count(made.length, 'proposal is', 'proposals are')} made, and ${count(rejected.length, 'is', 'are')} rejected.`;
  return number === rounds.length ? `${course} ${ENDING}` : course;
}

export function proposalLines(market: Market, trace: ProposalTrace): string[] {
  const rounds = tracedRounds(market, trace);
  const deep = (lines: readonly string[]): string[] => indented(indented(lines));
  const lines = rounds.flatMap((round, index) => {
    const { made, rejected } = proposalSentences(market, trace, round);
    const isNew = (person: PersonId): boolean =>
      round.matching[person] !== (rounds[index - 1]?.matching[person] ?? NONE);
    const held = range(0, market.personNames.length).map(
      (person) =>
        `${personText(market, person)} = ${jobText(market, round.matching[person])}${isNew(person) ? '  (new)' : ''}`,
    );
    return [
      `Round ${round.number}`,
      '  Step 1  Proposals',
      ...deep(made),
      `  Step 2  Rejections${rejected.length === 0 ? ': none' : ''}`,
      ...deep(rejected),
      '  Held',
      ...deep(held),
      ...(round.number === trace.rounds.length ? [`  ${ENDING}`] : []),
      '',
    ];
  });
  return [...lines, ...omittedRoundsLines(trace.rounds.length - rounds.length)];
}

export function proposalsJson(market: Market, trace: ProposalTrace): { trace: object[]; traceComplete: boolean } {
  const rounds = tracedRounds(market, trace).map(({ number, made, rejected, matching }) => ({
    round: number,
    proposals: made.map((contract) => contractJson(market, contract)),
    rejected: rejected.map((contract) => contractJson(market, contract)),
    assignment: assignmentJson(market, matching),
  }));
  return { trace: rounds, traceComplete: rounds.length === trace.rounds.length };
}
