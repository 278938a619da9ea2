// Files as tools hand them over: in other code pages, packed, typed by hand, or no table at all.
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { timeOf } from '../../src/formats/tables/times';
import { readFiles } from '../support/files';
import { readFileSync } from 'node:fs';

const namesOf = ({ draft, errors }) => draft?.applicants.map(({ name }) => name) ?? errors;

test.each([
  ['windows-1250', ['Łucja Żak', 'Michał Wójcik', 'Jędrzej Król']],
  ['windows-1250', ['Jiří Dvořák', 'Věra Černá', 'Zdeněk Novák']],
  ['windows-1250', ['Kovács Győző', 'Szűcs Éva', 'Erdős Pál']],
  ['windows-1250', ['Ştefan Băsescu', 'Ioana Ţurcanu', 'Mădălina Pop']],
  ['windows-1254', ['Ayşe Yılmaz', 'Çağrı Doğan', 'İpek Öztürk']],
  ['windows-1257', ['Jānis Bērziņš', 'Līga Kalniņa', 'Mārtiņš Ozols']],
  ['windows-1251', ['Иван Петров', 'Мария Соколова', 'Алексей Новиков']],
  ['windows-1251', ['Олена Шевченко', 'Андрій Коваль', 'Ірина Бондар']],
  ['koi8-r', ['Иван Петров', 'Мария Соколова', 'Алексей Новиков']],
  ['windows-1253', ['Νίκος Παπαδόπουλος', 'Μαρία Γεωργίου', 'Ελένη Δήμου']],
  ['windows-1255', ['דוד כהן', 'שרה לוי', 'משה אברהם']],
  ['windows-1256', ['محمد العلي', 'فاطمة الزهراء', 'أحمد حسن']],
  ['shift_jis', ['山田太郎', '佐藤さくら', '鈴木一郎']],
  ['gbk', ['王小明', '李华', '张伟', '刘洋', '陈国强']],
  ['big5', ['王小明', '李華', '張偉', '劉洋', '陳國強']],
  ['euc-kr', ['김민수', '이서연', '박지훈', '최유진']],
  ['windows-1252', ['Søren Kjær', 'Chloé Hélène', 'José Muñoz', 'Jürgen Weiß']],
  ['windows-1252', ['Søren Holm', 'Hélène Roy', 'Inés Díaz']],
  ['windows-1252', ['Þóra Guðnadóttir', 'Ýr Ásgeirs', 'Ari']],
  ['windows-1252', ['Šime Žužul', 'Ada', 'Zoë O’Neil']],
  ['windows-1252', ['João Conceição', 'Inês Simões', 'Väinö Määttä']],
])('%s: %j', async (encoding, names) => {
  const text = ['Name;Choice 1;Choice 2', ...names.map((name) => `${name};North;South`)].join('\r\n');
  expect(namesOf(await readFiles({ 'a.csv': iconv.encode(text, encoding) }, { positions: 2 }))).toEqual(names);
});

test.each([
  '2027-02-10T14:40:00Z',
  '2027-02-10T15:40:00+01:00',
  '2027/02/10 11:40:00 午後 GMT+9',
  '2027/02/10 下午10:40:00 GMT+8',
  '2027. 2. 10 오후 2:40:00',
  '2027年2月10日 14時40分',
  '2027/02/10 2:40:00 p. m. GMT+0',
  '2027/02/10 4:40:00 μ.μ. GMT+2',
  '10/02/2027 2:40 PM',
  '10.02.2027 14.40',
  'Mittwoch, 10. Februar 2027, 14:40',
  'mar. 10 février 2027 14h40',
  '10 lutego 2027 14:40',
  'February 10, 2027 at 2:40 pm',
])('%s is the same moment', (text) => expect(timeOf(text, true)).toBe(Date.UTC(2027, 1, 10, 14, 40)));

const [PEOPLE, JOBS] = [
  'name,choice 1,choice 2\nAda,North,South\nBo,South,North\nCy,South,North',
  'job,places\nNorth,1\nSouth,2',
];

test.each([
  [
    'an archive of both tables',
    {
      'a.zip': zipSync({ 'x/a.csv': strToU8(PEOPLE), 'x/b.csv': strToU8(JOBS), '__MACOSX/._a.csv': new Uint8Array(9) }),
    },
  ],
  ['text that is called .xls', { 'a.xls': PEOPLE.replaceAll(',', '\t'), 'b.csv': JOBS }],
  ['runs of spaces', { 'a.txt': 'Ada  North South\nBo   South North\nCy   South North', 'b.txt': 'North 1\nSouth 2' }],
  [
    'a colon after each name',
    { 'a.txt': 'Ada: North, South\nBo: South, North\nCy: South, North', 'b.txt': 'North: 1\nSouth: 2' },
  ],
])('%s', async (_, files) => {
  const { draft, errors } = await readFiles(files, { accept: true });
  expect(draft?.applicants[1] ?? errors).toEqual({ name: 'Bo', ranks: ['South', 'North'] });
  expect(draft.jobs.map(({ positions }) => positions)).toEqual([1, 2]);
});

test('PrefLib keeps its ties, and the alternatives that no one names', async () => {
  const head = ['Kiln', 'Bees', 'Maps', 'Loom'].map((name, at) => `# ALTERNATIVE NAME ${at + 1}: ${name}\n`).join('');
  const { draft } = await readFiles({ 'a.toi': `${head}2: 3,{1,2}\n1: 2` });
  expect(draft.applicants[1]).toEqual({ name: '2', ranks: ['Maps', 'Kiln', 'Bees'], tiers: [1, 2, 2] });
  expect([draft.applicants.length, draft.jobs.length]).toEqual([3, 4]);
});

test('three counts announce students, projects and lecturers', async () => {
  const { draft } = await readFiles({ 'a.txt': '2 2 1\n1 1 2\n2 2\n1 1 1\n2 1 1\n1 1 2 1' });
  expect(draft.groups).toEqual([{ name: 'l1', jobs: ['p1', 'p2'], positions: 1, list: { ranks: ['s2', 's1'] } }]);
});

test.each([
  ['a.pdf', '%PDF-1.7\n', /is a PDF.*\.csv or \.xlsx/],
  ['a.xls', Buffer.from('d0cf11e0a1b11ae10000', 'hex'), /old \.xls workbook.*save it as \.xlsx/],
  ['a.docx', zipSync({ 'word/document.xml': strToU8('<a/>') }), /Word document/],
  ['a.zip', zipSync({ 'a.png': strToU8('a') }), /holds no table/],
  ['market', '{"jobs": [], "applicants": []}', /--from json/],
  ['marriages.txt', '2 2\n1 1 2\n2 2 1\n1 2 1\n2 1 2', /its positions or its first choice/],
])('%s is refused for what it is', async (name, content, cause) => {
  expect((await readFiles({ [name]: content })).errors).toEqual([expect.stringMatching(cause)]);
});

test('opening what LibreOffice saved writes nothing to the console', async () => {
  const written = vi.spyOn(console, 'error');
  const book = readFileSync(new URL('../fixtures/exports/ods-padded-ids/book.ods', import.meta.url));
  expect(namesOf(await readFiles({ 'a.ods': book }))).toEqual(['0042', '0043']);
  expect(written).not.toHaveBeenCalled();
});

test('a column of names with numbers in them is not split at its spaces', async () => {
  const files = {
    'a.csv': 'Name,Choice 1,Choice 2\nAda,Lab 1,Ward 2\nBo,Ward 2,Room 3',
    'b.txt': 'Lab 1\nWard 2\nRoom 3',
  };
  const { draft } = await readFiles(files, { accept: true });
  expect(draft.jobs.map(({ name }) => name)).toEqual(['Lab 1', 'Ward 2', 'Room 3']);
});

test.each([
  ['a title above it', (text) => `Survey 2027\n\n${text}`],
  ['a separator after each line', (text) => text.replaceAll('\n', ',\n')],
  ['blank lines', (text) => text.replaceAll('\n', '\n\n')],
  ['a Markdown fence', (text) => `\`\`\`csv\n${text}\`\`\`\n`],
])("Qualtrics' export is known with %s", async (_, change) => {
  const text = readFileSync(new URL('../fixtures/exports/qualtrics-rank-order/survey.csv', import.meta.url), 'utf8');
  const read = (content) => readFiles({ 'a.csv': content }, { accept: true });
  const [plain, changed] = [await read(text), await read(change(text))];
  expect([changed.errors, changed.draft.applicants.length, changed.draft]).toEqual([[], 8, plain.draft]);
});
