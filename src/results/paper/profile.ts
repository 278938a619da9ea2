// A market's statistics and conditions, as text and JSON.
import type { ApplicantId, OptionId } from '../../model/market/ids';
import { type Market, NONE } from '../../model/market/market';
import { capitalized, capped, count, decimal, figure, indented, listed, percent } from '../../model/words/english';
import { applicantText, jobText, optionJobNames, optionText, spelledOut } from '../../model/words/names';
import type { JobIdPair, Witness } from '../../paper/theory/conditions';
import type { CoupleProfile, Profile } from '../../paper/theory/profile';
import { CHOICE_LABELS, sum } from '../../paper/theory/statistics';
import { tableLines } from '../table';

const MOST_COUPLES_SHOWN = 50;

export function reservationsText(market: Market, reservations: readonly OptionId[]): string {
  return listed(reservations.map((option) => optionText(market, option))) || 'there are none';
}

function witnessText(market: Market, witness: Witness): string {
  const text = (pair: JobIdPair): string => `(${pair.map((job) => jobText(market, job)).join(', ')})`;
  if (witness.kind === 'not-alone') return `it lists ${text(witness.pair)}, but not ${text(witness.alone)}`;
  const [personal, joint] = [witness.personal, witness.joint].map((pairs) => pairs.map(text).join(' to '));
  return `it prefers ${personal}, but not ${joint}`;
}

const CONDITIONS = {
  theorem33: {
    title: "Theorem 3.3: each couple's first pair is a reservation pair",
    breach: (market, { breaksFirst }) =>
      breaksFirst === undefined ? undefined : `${optionText(market, breaksFirst)} is not one`,
  },
  theorem35: {
    title: "Theorem 3.5: each pair before a couple's first reservation pair has a job that singles are sure to fill",
    breach(market, { breaksSecond }) {
      if (breaksSecond === undefined) return undefined;
      return breaksSecond === NONE
        ? 'it has no reservation pair'
        : `${optionText(market, breaksSecond)} has no such job`;
    },
  },
  weaklyResponsive: {
    title: "Footnote 7: each couple's list is weakly responsive",
    breach: (market, { witness }) => witness && witnessText(market, witness),
  },
} satisfies Record<string, { title: string; breach: (market: Market, couple: CoupleProfile) => string | undefined }>;

function breachesOf({ market, couples }: Profile, name: string): { couple: ApplicantId; reason: string }[] {
  return couples.flatMap((each) => {
    const reason = CONDITIONS[name as keyof typeof CONDITIONS].breach(market, each);
    return reason ? [{ couple: each.couple, reason }] : [];
  });
}

const CHOICE_ROWS = {
  singlesWithoutCouples: 'Singles, if couples stayed away',
  singles: 'Singles',
  couples: 'Couples',
};

export function profileLines(profile: Profile): string[] {
  const { market, lists, choices, couples, regularity } = profile;
  const section = (title: string, lines: readonly string[]): string[] => [title, ...indented(lines), ''];
  const byCouple = (items: readonly { couple: ApplicantId; reason: string }[]): string[] =>
    capped(items, ({ couple, reason }) => `${applicantText(market, couple)}: ${reason}`, MOST_COUPLES_SHOWN);
  const conditions = Object.entries(CONDITIONS).flatMap(([name, { title }]) => {
    const breaches = breachesOf(profile, name);
    return section(
      title,
      breaches.length === 0
        ? ['Holds.']
        : [`Does not hold for ${count(breaches.length, 'couple')}.`, ...byCouple(breaches)],
    );
  });
  const listRows = Object.entries(lists).map(([group, each]) => [
    capitalized(group),
    figure(each.count),
    decimal(each.meanLength),
    figure(each.entries),
    figure(each.effective),
  ]);
  const choiceRows = Object.entries(choices)
    .filter(([group, counts]) => sum(counts) > 0 && (couples.length > 0 || group === 'singles'))
    .map(([group, counts]) => [
      CHOICE_ROWS[group as keyof typeof choices],
      ...counts.map((each) => percent(each / sum(counts))),
    ]);
  return [
    ...section(
      'Lists (Table 1, Definition 3.2)',
      tableLines(['', 'Number', 'Mean length', 'Entries', 'Effective'], listRows),
    ),
    ...section('Choice received from the PI-Algorithm (Table 2)', tableLines(['', ...CHOICE_LABELS], choiceRows)),
    ...section('Simple regularity (Definition 3.5)', [
      `${count(couples.length, 'couple')} among ${count(market.applicantNames.length, 'applicant')}${regularity.epsilon === null ? '' : `, so ε is at most ${decimal(regularity.epsilon)}`}.`,
      `The longest list of a couple has ${count(regularity.longestCoupleList, 'effective pair')}.`,
      `Without an effective option: ${listed(regularity.withoutOptions.map((each) => applicantText(market, each))) || 'no one'}.`,
    ]),
    ...(couples.length === 0
      ? []
      : section(
          'Reservation pairs (Definition 3.1)',
          byCouple(
            couples.map(({ couple, reservations }) => ({ couple, reason: reservationsText(market, reservations) })),
          ),
        )),
    ...conditions,
    breachesOf(profile, 'theorem35').length === 0
      ? 'A stable matching is guaranteed, and the PI-Algorithm finds one.'
      : 'Neither theorem guarantees a stable matching here. One may exist all the same.',
  ];
}

export function profileJson(profile: Profile): object {
  const { market, lists, choices, couples, regularity } = profile;
  const name = (applicant: ApplicantId): string => market.applicantNames[applicant];
  const conditions = Object.keys(CONDITIONS).map((condition) => {
    const brokenBy = breachesOf(spelledOut(profile), condition).map(({ couple, reason }) => ({
      couple: name(couple),
      reason,
    }));
    return [condition, { holds: brokenBy.length === 0, brokenBy }] as const;
  });
  return {
    lists,
    choices,
    regularity: { ...regularity, withoutOptions: regularity.withoutOptions.map(name) },
    reservationPairs: Object.fromEntries(
      couples.map(({ couple, reservations }) => [
        name(couple),
        reservations.map((option) => optionJobNames(market, option)),
      ]),
    ),
    ...Object.fromEntries(conditions),
  };
}
