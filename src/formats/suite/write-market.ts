// Writes a market as a .smp file.
import type { LoadedMarket } from '../../model/input/loaded-market';
import { contractsOf, halvesOf, isCouple, membersOf, NONE, optionsOf } from '../../model/market/market';
import { printable } from '../../model/words/names';
import { coupleIdsOf, PREFIXES, writtenIdsOf } from './ids';
import { namesKind, writeNote } from './notes';

export function writeSuiteMarket(
  loaded: Pick<LoadedMarket, 'market' | 'matchings' | 'suiteIds'>,
  comments: readonly string[],
): string {
  const { market } = loaded;
  const ids = writtenIdsOf(loaded);
  const coupleIds = coupleIdsOf(market);
  const record = (letter: string, numbers: number[], names: string[], implied: string[]): string => {
    const line = `${letter} ${numbers.join(' ')}`;
    const isImplied = names.every((name, index) => name === implied[index]);
    return isImplied ? line : `${writeNote(namesKind(letter, numbers[0]), names)}\n${line}`;
  };
  let couples = 0;
  const applicants = market.applicantNames.map((name, applicant) => {
    const members = membersOf(market, applicant);
    const people = members.map((person) => ids.people[person]);
    const implied = people.map((id) => PREFIXES.person + id);
    const ranks = optionsOf(market, applicant).flatMap((option) =>
      halvesOf(market, option).map(({ job }) => (job === NONE ? NONE : ids.jobs[job])),
    );
    if (!isCouple(market, applicant)) return record('r', [...people, ...ranks], [name], implied);
    const id = coupleIds[couples++];
    const names = [name, ...members.map((person) => market.personNames[person])];
    return record('c', [id, ...people, ...ranks], names, [PREFIXES.couple + id, ...implied]);
  });
  const jobs = market.jobNames.map((name, job) => {
    const ranks = contractsOf(market, job).map((contract) => ids.people[market.contractPerson[contract]]);
    return record('p', [ids.jobs[job], market.positions[job], ...ranks], [name], [PREFIXES.job + ids.jobs[job]]);
  });
  const matchings = loaded.matchings.map(({ name, matching }) => {
    const placed = market.personNames.flatMap((who, person) =>
      matching[person] === NONE ? [] : [who, market.jobNames[matching[person]]],
    );
    return writeNote('matching', [name, ...placed]);
  });
  // The second space keeps a comment from being read as a note of names or of a matching.
  const lines = [...comments.map((comment) => `#  ${printable(comment)}`), ...applicants, ...jobs, ...matchings];
  return lines.map((line) => `${line}\n`).join('');
}
