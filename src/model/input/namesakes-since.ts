// Follows people who share a name from an earlier result to now, since their names change as namesakes come and go.
import type { PersonId } from '../market/ids';
import { halvesOf, optionsOf } from '../market/market';
import { listed } from '../words/english';
import { nameText } from '../words/names';
import { isPlaceMark, unmarked } from '../words/namesakes';
import type { LoadedMarket } from './loaded-market';

export interface EarlierPerson {
  readonly name: string;
  readonly job: string | null;
}

export interface Followed {
  /** By earlier name: the present one, or `null` for someone who has gone, whoever has that name now. */
  readonly names: Map<string, string | null>;
  readonly remarks: string[];
}

type Present = Pick<LoadedMarket, 'market' | 'sources'>;

const markOf = (name: string): string | undefined => unmarked(name).mark;
const hasIdentity = (name: string): boolean => markOf(name) !== undefined && !isPlaceMark(markOf(name));

export function namesakesSince(earlier: readonly EarlierPerson[], present: Present): Followed {
  const { personNames } = present.market;
  const groups = new Map<string, { before: EarlierPerson[]; now: PersonId[] }>();
  for (const name of [...earlier.map((each) => each.name), ...personNames])
    if (markOf(name) !== undefined) groups.set(unmarked(name).shared, { before: [], now: [] });
  for (const each of earlier) groups.get(unmarked(each.name).shared)?.before.push(each);
  personNames.forEach((name, person) => groups.get(unmarked(name).shared)?.now.push(person));
  const follower = new Follower(present);
  for (const [shared, { before, now }] of groups) follower.follow(shared, before, now);
  return follower;
}

class Follower implements Followed {
  readonly names = new Map<string, string | null>();
  readonly remarks: string[] = [];
  private cells?: string[][];

  constructor(private readonly present: Present) {}

  /** Those who have one name: first by the column that tells them apart, and only then by their lists and their order. */
  follow(shared: string, before: readonly EarlierPerson[], now: readonly PersonId[]): void {
    const free = new Set(now);
    const undecided = before.filter(({ name }) => {
      const same = isPlaceMark(markOf(name)) ? undefined : now.find((person) => this.nameOf(person) === name);
      const [found, other] = same === undefined ? [...free].filter((person) => this.hasMark(person, name)) : [same];
      if (found === undefined || other !== undefined) return true;
      free.delete(found);
      this.pair(name, found, `who has ${nameText(markOf(name) ?? '')} in their row`);
      return false;
    });
    for (const { name } of undecided) this.names.set(name, null);
    // Without the tables, a name that has lost its mark may be any of the earlier ones.
    const mayBeAny =
      !this.present.sources && undecided.length > 1 && [...free].every((person) => !hasIdentity(this.nameOf(person)));
    const open = undecided.filter(({ name }) => mayBeAny || !hasIdentity(name));
    if (open.length === 0 || free.size === 0) return;
    if (open.length <= free.size) this.followInOrder(shared, open, [...free]);
    else this.followByLists(open, [...free]);
  }

  /** Whoever has joined since came later. */
  private followInOrder(shared: string, before: readonly EarlierPerson[], now: readonly PersonId[]): void {
    const listing = before.length === 1 ? now.filter((person) => this.lists(person, before[0].job)) : [];
    if (listing.length === 1 && now.length > 1)
      return this.pair(before[0].name, listing[0], 'the only one of that name who lists the earlier job');
    const sent = this.present.sources?.namesakes?.find(([name]) => unmarked(name).shared === shared) ?? [];
    const inOrder = (listing.length > 0 ? listing : now).toSorted((one, other) =>
      before.length === 1 ? sent.indexOf(this.nameOf(one)) - sent.indexOf(this.nameOf(other)) : 0,
    );
    const reason = before.length === 1 ? 'the first of that name to apply' : 'by the order of their rows';
    before
      .toSorted((one, other) => one.name.length - other.name.length || (one.name < other.name ? -1 : 1))
      .forEach(({ name }, at) =>
        this.pair(name, inOrder[at], `${reason}; if that is wrong, correct the name in the result`),
      );
  }

  private followByLists(before: readonly EarlierPerson[], now: readonly PersonId[]): void {
    const fits = now.map((person) => before.filter(({ job }) => job === null || this.lists(person, job)));
    now.forEach((person, at) => {
      const [only, other] = fits[at];
      if (only && !other && fits.filter((each) => each.includes(only)).length === 1)
        return this.pair(only.name, person, 'whose list fits no other of that name');
      const earlier = listed(
        before.map(({ name }) => nameText(name)),
        5,
        'or',
      );
      this.remarks.push(
        `${nameText(this.nameOf(person))} may have been ${earlier}, and counts as new. To say which, correct the name in the result.`,
      );
    });
  }

  private pair(name: string, person: PersonId, reason: string): void {
    const present = this.nameOf(person);
    this.names.set(name, present);
    if (present !== name) this.remarks.push(`${nameText(name)} is read as ${nameText(present)}, ${reason}.`);
  }

  private nameOf(person: PersonId): string {
    return this.present.market.personNames[person];
  }

  private hasMark(person: PersonId, earlierName: string): boolean {
    const { sources } = this.present;
    if (!sources || !hasIdentity(earlierName)) return false;
    const cells = (this.cells ??= sources.cells());
    const holdsMark = (row: number): boolean =>
      cells[row].some((cell) => cell.trim().toLowerCase() === markOf(earlierName)?.toLowerCase());
    return sources.rowsOfPerson[person].some(holdsMark);
  }

  private lists(person: PersonId, job: string | null): boolean {
    const { market } = this.present;
    return optionsOf(market, market.applicantOfPerson[person]).some((option) =>
      halvesOf(market, option).some((half) => half.person === person && market.jobNames[half.job] === job),
    );
  }
}
