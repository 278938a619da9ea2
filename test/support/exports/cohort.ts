// A year's applicants and jobs, with the details that forms and office lists carry beside the choices.
import { range } from '../../../src/model/market/market';
import { Dice } from '../layouts/dice';

const words = (text) => text.split(/, /);
const NAMES = {
  en: [
    'Amy, Ben, Chloe, Dev, Ella, Finn, Gita, Harry, Isla, Jon, Kemi, Liam, Mary Jane, Noor, Owen, Pia, Raj, Sam, Tess, Will',
    "Adams, Brown, Clark, Diaz, Evans, Fox, Gupta, Hill, Iqbal, Jones, Khan, Lee, McKay, Ng, O'Neill, Park, van Dyk, Wu",
    'Cardiology, Dermatology, General Surgery, Neurology, Paediatrics, Psychiatry, Radiology, Urology, Anaesthesia, Emergency Medicine, Geriatrics, Pathology',
  ],
  de: [
    'Anna, Bernd, Clara, Dirk, Elke, Fritz, Greta, Hans, Ida, Jörg, Kai, Lena, Max, Nils, Ole, Paula, Ruth, Sören, Tim, Uwe',
    'Bauer, Fischer, Groß, Huber, Jäger, Koch, Lang, Meyer, Müller, Neumann, Otto, Peters, Roth, Schulz, Vogel, Weiß, Wolf, Zeh',
    'Töpfern, Schach, Theater, Robotik, Chor, Schulgarten, Fußball, Kochen, Fotografie, Erste Hilfe, Imkerei, Zeitung',
  ],
  es: [
    'Ana, Bruno, Carmen, Diego, Elena, Félix, Gema, Hugo, Inés, José Luis, Lola, Mario, Nuria, Óscar, Pilar, Raúl, Sara, Tomás',
    'García López, Ruiz Díaz, Martín Gil, de la Cruz, Sanz Mora, Peña Ríos, Vega León, Ortiz Rey, Cano Paz, Soto Luna, Gil Rey, Mora Paz, Ríos Sanz, Luna Cano, Rey Soto, Paz Vega, León Ruiz, Díaz Peña',
    'La Paz, Vall d’Hebron, La Fe, Clínic, Cruces, Ramón y Cajal, Son Espases, Reina Sofía, Valdecilla, Sant Pau, Basurto, Miguel Servet',
  ],
  ja: [
    '太郎, 花子, 一郎, 美咲, 翔, 結衣, 大輔, 彩, 拓也, 愛, 健二, 真央, 亮, 千尋, 誠, 舞, 三郎, 楓',
    '佐藤, 鈴木, 高橋, 田中, 伊藤, 渡辺, 山本, 中村, 小林, 加藤, 吉田, 山田, 松本, 井上, 木村, 林, 清水, 森',
    '青木研, 石川研, 上田研, 遠藤研, 岡田研, 金子研, 菊地研, 久保研, 後藤研, 坂本研, 柴田研, 杉山研',
  ],
};
const REMARKS = words('Thanks!, I live far away, , , none, Please call me first, , I cannot do Mondays, N/A, ');

/** Each person ranks `length` jobs, or with `ragged` up to that many. Each job ranks those who name it. */
export function cohortOf(seed, size, { language = 'en', length = 3, ragged, personName, jobName } = {}) {
  const dice = new Dice(seed);
  const [givens, families, places] = NAMES[language].map(words);
  const jobs = dice.sample(places, size < 5 ? 3 : size < 12 ? 4 : size < 100 ? 7 : 12).map((title, at, { length }) => ({
    title,
    code: `P${String(at + 1).padStart(2, '0')}`,
    number: at + 1,
    head: `Dr ${dice.pick(families)}`,
    room: dice.between(101, 420),
    positions: Math.ceil(size / length) + dice.below(3),
  }));
  const pairs = givens.flatMap((given) => families.map((family) => [given, family]));
  const people = dice.sample(pairs, size).map(([given, family], at) => ({
    given,
    family,
    full: language === 'ja' ? `${family} ${given}` : `${given} ${family}`,
    number: at + 1,
    id: 20_270_000 + 37 * at + dice.below(30),
    mail: `u${7000 + 3 * at}@example.org`,
    time: new Date(Date.UTC(2027, 1, 13, 8) + at * 3_011_000),
    year: dice.between(2, 4),
    grade: (55 + ((at * 173) % 449) / 10).toFixed(1),
    remark: dice.pick(REMARKS),
    coin: dice.below(2),
  }));
  for (const job of jobs) job.name = String(jobName?.(job) ?? job.title);
  const longest = Math.min(length, jobs.length);
  for (const person of people) {
    person.name = String(personName?.(person) ?? person.full);
    const own = ragged && person.number > 1 ? dice.between(1, longest) : longest;
    person.list = dice.sample(jobs, own).map(({ name }) => name);
  }
  for (const job of jobs) {
    const applying = people.filter(({ list }) => list.includes(job.name));
    job.list = dice.sample(applying, applying.length).map(({ name }) => name);
  }
  return { people, jobs, dice, places: range(1, longest + 1) };
}

/** What the files of a cohort mean. A list may have `tiers`, and a person a `partner`. */
export function draftOf({ people, jobs }, { unranked, named, positions, order }) {
  const isNamed = ({ name }) => people.some(({ list }) => list.includes(name));
  return {
    applicants: people.flatMap(({ name, list, tiers, partner, number }) => {
      if (!partner) return [{ name, ranks: list, tiers }];
      const ranks = list.map((job, at) => [job, partner.list[at]]);
      return number < partner.number ? [{ name: `${name}+`, members: [name, partner.name], ranks }] : [];
    }),
    jobs: (named ? jobs.filter(isNamed) : jobs).map((job) => ({
      name: job.name,
      positions: positions ?? job.positions,
      ...(unranked || named || order ? { ranks: [], open: true } : { ranks: job.list, tiers: job.tiers }),
    })),
    commonOrder: order && { ranks: people.toSorted((one, other) => order(one) - order(other)).map(({ name }) => name) },
    matchings: [],
  };
}
