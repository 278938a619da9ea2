// The draw's tickets. Anyone can work one out, and no one's changes when another withdraws.
import { sha256 } from '@noble/hashes/sha2';
import type { ApplicantId, PersonId } from '../market/ids';
import { limitsOf } from '../market/limits';
import { applicantsOf, membersOf, range, type Market } from '../market/market';
import type { Arrangement } from '../market/rearrange';
import type { Rules } from '../market/rule-columns';

const encoder = new TextEncoder();

/** The SHA-256 hash of the seed and the names in the order of their UTF-16 code units, with a line break between them. */
export function ticketOf(seed: string, names: readonly string[]): Uint8Array {
  return sha256(encoder.encode([seed.normalize('NFC'), ...names.toSorted()].join('\n')));
}

/** The ids with the lowest ticket first. */
function byTicket(seed: string, ids: readonly number[], namesOf: (id: number) => readonly string[]): number[] {
  const tickets = ids.map((id) => ticketOf(seed, namesOf(id)));
  const heads = Float64Array.from(tickets, (ticket) =>
    ticket.subarray(0, 6).reduce((head, byte) => 256 * head + byte, 0),
  );
  const whole = (one: number, other: number): number =>
    tickets[one].reduce((order, byte, at) => order || byte - tickets[other][at], 0);
  return range(0, ids.length)
    .sort((one, other) => heads[one] - heads[other] || whole(one, other))
    .map((at) => ids[at]);
}

/** An order that depends on the names and the seed alone. Groups that are only places are left out. */
export function drawnOrder(market: Market, seed: string): Arrangement {
  const { personNames, jobNames, rules } = market;
  const namesOf = (applicant: ApplicantId): string[] =>
    membersOf(market, applicant).map((person) => personNames[person]);
  const applicants = byTicket(seed, applicantsOf(market), namesOf);
  const byName = (one: PersonId, other: PersonId): number => (personNames[one] < personNames[other] ? -1 : 1);
  return {
    applicants,
    people: applicants.flatMap((applicant) => membersOf(market, applicant).sort(byName)),
    jobs: byTicket(seed, range(0, jobNames.length), (job) => [jobNames[job]]),
    groups: byTicket(seed, limitsOf(market)?.groups ?? [], (group) => [(rules as Rules).groupNames[group]]),
    ordersTies: true,
  };
}
