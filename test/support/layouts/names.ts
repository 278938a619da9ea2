// Invented names of people and jobs in several scripts, and numeric ids.
import { range } from '../../../src/model/market/market';

const PEOPLE = {
  plain: [
    'Alice Marcus Priya Tom Nadia Oliver Grace Kwame Lucy Hassan Mei Victor',
    'Baker Singh Okafor Reid Chen Walsh Haddad Moore Tanaka Price',
  ],
  accents: [
    'Zoë José Łucja Søren Anaïs Jürgen Inês Tomáš Siobhán Jean-Luc Małgorzata Thảo',
    "O'Brien Müller Núñez D'Angelo Wójcik Lefèvre Gonçalves Dvořák N’Diaye Ångström",
  ],
  cyrillic: [
    'Олена Тарас Ірина Богдан Марія Андрій Оксана Дмитро Софія Назар',
    'Шевченко Коваль Бондар Мельник Ткаченко Кравець Олійник Мороз Лисенко',
  ],
  japanese: ['佐藤 鈴木 高橋 田中 伊藤 渡辺 山本 中村 小林 加藤', '陽菜 蓮 結衣 大翔 さくら 悠真 美咲 健太 葵'],
  arabic: ['ليلى عمر سارة يوسف نور خالد مريم زياد هدى كريم', 'حداد منصور الخطيب صالح ناصر عثمان النجار درويش سليمان'],
};

const JOBS = {
  plain:
    'Coral Reefs|Quantum Dots|Urban Heat|Tax History|Gene Drives|Soil Carbon|Robot Hands|Folk Song|Wind Farms|Sleep Study|Glass Making|Bird Flight|Deep Caves|Fair Voting|Rail Freight',
  punctuated:
    "Law, Ethics and Society|St Mary's|Surgery, North Wing|Children's Ward|R&D Lab|Food, Water, Energy|Oncology (adults)|Ear, Nose and Throat|X-ray|Surgery|Lab 2|Lab 12|Art / Design|The \"Annex\"|King's Road",
  accents:
    'Hôtel-Dieu|Klinikum Süd|São João|Kraków Główny|Århus Nord|Clínica del Mar|Zürich West|Sint-Jozef|Pitié|Málaga Centro|Łódź Fabryczna|Évora|Göttingen|Besançon|Plzeň',
  japanese:
    '内科|外科|小児科|眼科|皮膚科|救急科|精神科|麻酔科|整形外科|産婦人科|放射線科|泌尿器科|病理診断科|形成外科|総合診療科',
};

const ids = (first, count) => range(first, first + count).map(String);

export function drawPeople(dice, count, style) {
  if (style === 'ids') return ids(dice.pick([1001, 20240, 730500]), count);
  if (style === 'small ids') return ids(1, count);
  const script =
    style === 'family first' ? 'accents' : dice.weighted({ plain: 4, accents: 4, cyrillic: 1, japanese: 1, arabic: 1 });
  const [firsts, seconds] = PEOPLE[script].map((names) => names.split(' '));
  const join = (first, second) => (style === 'family first' ? `${second}, ${first}` : `${first} ${second}`);
  return dice.sample(
    firsts.flatMap((first) => seconds.map((second) => join(first, second))),
    count,
  );
}

export function drawJobs(dice, count, style) {
  if (style === 'ids') return ids(dice.pick([41, 501]), count);
  if (style === 'small ids') return ids(1, count);
  return dice.sample(JOBS[dice.weighted({ plain: 4, punctuated: 3, accents: 2, japanese: 1 })].split('|'), count);
}
