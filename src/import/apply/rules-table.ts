// Adds the rules in a table that `convert` wrote to the draft of the other tables.
import { nameOfCell } from '../../formats/tables/cells';
import { RULE_ROWS, rulesHeader, type RuleWord } from '../../formats/tables/rules-table';
import { cellText, placeIn, type Sheet } from '../../formats/tables/sheet';
import type { ApplicantDraft, GroupDraft, JobDraft, ListDraft, SizeDraft, Spot } from '../../model/input/draft';
import type { Code, Findings } from '../../model/input/findings';
import type { Place } from '../../model/input/problems';
import { suggestion } from '../../model/input/suggest';
import { checkName, excerpt, parsePositions } from '../../model/input/values';
import { range } from '../../model/market/market';
import { listed } from '../../model/words/english';
import { quote, spell } from '../../model/words/names';
import type { LocatedDraft } from '../corrections/apply-corrections';

const [RULE, OWNER, VALUE, RANK] = [0, 1, 2, 3];

/** One row. Its `name` is `null` for `none`, and empty where the row has no value. */
interface Fact {
  readonly rule: RuleWord;
  readonly owner: string;
  readonly name: string | null;
  readonly number: number;
  readonly at: (column: number) => Place;
}

/** The rows that name someone who has `withdrawn` are left out. */
export function withRulesTables(
  { draft, locate }: LocatedDraft,
  sheets: readonly Sheet[],
  withdrawn: readonly string[],
  errors: Findings<Place>,
): LocatedDraft {
  const declared = {
    job: new Set(draft.jobs.map(({ name }) => name)),
    person: new Set(draft.applicants.flatMap(({ name, members }) => members ?? name)),
  };
  const gone = new Set<string | null>(withdrawn.filter((name) => !declared.person.has(name)));
  const facts = { job: new Map<string, Fact[]>(), group: new Map<string, Fact[]>(), person: new Map<string, Fact[]>() };
  for (const fact of sheets.flatMap((sheet) => factsOf(sheet, errors))) {
    const { rule, owner } = fact;
    const [of] = RULE_ROWS[rule];
    if (of === 'person' ? gone.has(owner) : /excepts|ranks$/.test(rule) && gone.has(fact.name)) {
      // The group still ranks.
      if (rule !== 'group ranks') continue;
      Object.assign(fact, { name: '' });
    }
    if (of !== 'group' && !declared[of].has(owner))
      errors.add(
        'unknown-name',
        fact.at(OWNER),
        () => `there is no ${of} named ${spell(owner)}${suggestion(owner, [...declared[of]])}`,
      );
    else if (!facts[of].get(owner)?.push(fact)) facts[of].set(owner, [fact]);
  }
  const groups = [...facts.group].map(([name, own]) => groupOf(name, own, errors));
  const ranked = new Set(groups.flatMap(({ jobs, list }) => (list ? jobs : [])));
  const jobs = draft.jobs.map((job): JobDraft => {
    const own = facts.job.get(job.name) ?? [];
    const followsGroup = ranked.has(job.name) && job.ranks.length === 0;
    return { ...job, ...minimumOf(own, errors), ...exceptOf(own), ...(followsGroup && { open: true }) };
  });
  const factsOfApplicant = ({ name, members }: ApplicantDraft): Fact[][] =>
    (members ?? [name]).map((person) => facts.person.get(person) ?? []);
  const applicants = draft.applicants.map((each) => applicantOf(each, factsOfApplicant(each), errors));
  const placeOfRule = ({ side, index, part, item, entry, star }: Spot): Place | undefined => {
    if (side === 'common' || side === 'matching') return undefined;
    const own =
      side === 'applicant'
        ? factsOfApplicant(applicants[index]).flat()
        : (facts[side].get((side === 'job' ? jobs : groups)[index].name) ?? []);
    if (part === 'words' || part === 'firstList' || part === 'secondList') return undefined;
    if (part)
      return valued(own, { size: /minimum/, jobs: /has job/, fixed: /fixed/, except: /excepts/ }[part])
        .at(item ?? 0)
        ?.at(VALUE);
    if (side !== 'group') return undefined;
    if (entry !== undefined) return rankedBy(own)[entry].at(VALUE);
    return ((star && own.find(({ rule }) => rule === 'group ranks the rest')) || own[0]).at(OWNER);
  };
  return {
    draft: { ...draft, jobs, groups, applicants },
    locate: (spot) => placeOfRule(spot) ?? (spot.side === 'group' ? placeIn(sheets[0]) : locate(spot)),
  };
}

function factsOf(sheet: Sheet, errors: Findings<Place>): Fact[] {
  const { row: header = 0, columns: found = [] } = rulesHeader(sheet) ?? {};
  const columns = found.map((column) => (column < 0 ? undefined : column));
  return range(header + 1, sheet.rows.length).flatMap((row): Fact[] => {
    const cells = columns.map((column) => cellText(sheet, row, column));
    if (cells.every((cell) => cell === '')) return [];
    const at = (column: number): Place => placeIn(sheet, row, columns[column]);
    const refuse = (code: Code, column: number, cause: string): [] => (errors.add(code, at(column), cause), []);
    const rule = cells[RULE].toLowerCase().replace(/\s+/g, ' ') as RuleWord;
    if (!Object.hasOwn(RULE_ROWS, rule))
      return refuse(
        'invalid-table',
        RULE,
        `${quote(excerpt(cells[RULE]))} is no rule; give ${listed(Object.keys(RULE_ROWS).map(quote), Infinity, 'or')}`,
      );
    const [of, value] = RULE_ROWS[rule];
    const [owner, name] = [nameOfCell(cells[OWNER]) ?? '', nameOfCell(cells[VALUE])];
    const fault = checkName(owner);
    if (fault) return refuse('invalid-name', OWNER, `this must name the ${of}, and ${fault}`);
    const mayBeEmpty = rule === 'group has job' || rule === 'group ranks';
    if (value === 'name' && (name === null ? rule !== 'person is fixed at' : name === '' && !mayBeEmpty))
      return refuse('invalid-table', VALUE, `"${rule}" needs a name here`);
    const column = value === 'number' ? VALUE : rule === 'group ranks' && name ? RANK : undefined;
    const number = column === undefined ? 0 : parsePositions(cells[column].replace(/[.,]0{1,2}$/, ''));
    if (typeof number === 'number') return [{ rule, owner, name, number, at }];
    return refuse('invalid-table', column as number, `"${rule}" needs a whole number here`);
  });
}

function valued(facts: readonly Fact[], rules: RegExp): Fact[] {
  return facts.filter(({ rule, name }) => rules.test(rule) && name !== '');
}

function namesOf(facts: readonly Fact[]): string[] {
  return facts.map(({ name }) => name as string);
}

function rankedBy(facts: readonly Fact[]): Fact[] {
  return valued(facts, /ranks$/).sort((one, other) => one.number - other.number);
}

function only(facts: readonly Fact[], rules: RegExp, what: string, errors: Findings<Place>): Fact | undefined {
  const [first, second] = valued(facts, rules);
  if (second) errors.add('invalid-rule', second.at(RULE), `${spell(second.owner)} already has ${what}`);
  return first;
}

function minimumOf(facts: readonly Fact[], errors: Findings<Place>): SizeDraft {
  const fact = only(facts, /minimum/, 'a minimum', errors);
  return fact ? { minimum: fact.number, ...(fact.rule.endsWith('runs') && { mayClose: true }) } : {};
}

function exceptOf(facts: readonly Fact[]): Pick<ListDraft<string>, 'except'> {
  const except = namesOf(valued(facts, /excepts/));
  return except.length > 0 ? { except } : {};
}

function groupOf(name: string, facts: readonly Fact[], errors: Findings<Place>): GroupDraft {
  if (!facts.some(({ rule }) => rule === 'group has job'))
    errors.add('invalid-rule', facts[0].at(OWNER), `no row "group has job" gives ${spell(name)} its jobs`);
  const ranked = rankedBy(facts);
  const open = facts.some(({ rule }) => rule === 'group ranks the rest') || undefined;
  const list = { ranks: namesOf(ranked), tiers: ranked.map(({ number }) => number), open, ...exceptOf(facts) };
  return {
    name,
    jobs: namesOf(valued(facts, /has job/)),
    positions: only(facts, /positions/, 'its positions', errors)?.number,
    ...minimumOf(facts, errors),
    ...(facts.some(({ rule }) => /ranks|excepts/.test(rule)) && { list }),
  };
}

function applicantOf(applicant: ApplicantDraft, facts: readonly Fact[][], errors: Findings<Place>): ApplicantDraft {
  const [first, second] = facts.map((own) => only(own, /fixed/, 'a fixed place', errors));
  const except = exceptOf(facts.flat());
  if (!applicant.members) {
    if (first?.name === null) errors.add('invalid-rule', first.at(VALUE), "a single's fixed place is a job, not none");
    return { ...applicant, ...except, fixed: first?.name ?? undefined };
  }
  if (first && second) return { ...applicant, ...except, fixed: [first.name, second.name] as const };
  const lone = first ?? second;
  if (lone)
    errors.add(
      'invalid-rule',
      lone.at(OWNER),
      `${spell(applicant.members[first ? 1 : 0])} needs a fixed place too, or none, since partners are fixed together`,
    );
  return { ...applicant, ...except };
}
