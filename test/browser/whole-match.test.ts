import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { root } from '../support/markets';
import { openPage } from '../support/page';
import { PROJECTS, responses, studentName, supervisorOf, SUPERVISORS } from '../support/students';

const fixture = (...path) => readFileSync(join(root, 'test', 'fixtures', 'faults', ...path));
const rowsOf = (bytes) => utils.sheet_to_json(read(bytes).Sheets.People, { header: 1 });

test('120 students are matched under caps, saved, reopened, changed late and given a second round', async () => {
  const { page, folder, button, choose, correct, download, find, paste, sees } = await openPage({
    'responses.csv': responses(),
    'responses (1).csv': responses([3, 40]),
  });
  const result = async () => JSON.parse(folder.read(await download('JSON')));
  await choose('responses.csv');
  await paste(/^Positions of/, PROJECTS.map((project) => `${project}\t7\t3\t${supervisorOf(project)}`).join('\r\n'));
  await sees('Ready');
  await paste(/^Cap of/, 'Cap\n23\n2.5\n');
  await sees('Nothing was pasted. Cap of Dr Osei-Bonsu: 2.5 is not a whole number.');
  await paste(/^Cap of/, '23\n23\n23\n23\n23');
  const positions = page.getByLabel(`Positions of ${PROJECTS[0]}`);
  await positions.fill('2.5');
  await sees('Ready');
  await find();
  expect(await positions.evaluate((field) => field === document.activeElement)).toBe(true);
  await positions.fill('8');
  await correct('Fix a place…', 'ostergaard soren', PROJECTS[19]);
  await correct('Bar from a job…', 'smith, amara', PROJECTS[0]);
  await correct('Join a couple…', 'wei hughes', 'zoe hughes');
  await correct('Rename a person…', 'wei smith', 'Wei Dubois');
  await correct('Withdraw a person…', studentName(0));
  await button(`Undo: ${studentName(0)} has withdrawn`).click();
  await page.getByLabel('Seed of the draw').fill('autumn 2026');
  await sees('Ready');
  await button('Compare the goals…').click();
  const goal = page.getByRole('row', { name: 'Give the most first choices' });
  const firsts = await goal.locator('td').first().innerText();
  await goal.getByRole('button').click();
  await find();

  const first = await result();
  const market = ['responses.csv', '--reading', await download('Reading')];
  expect(first.assignment).toEqual(
    folder.json('solve', ...market, '--optimize', 'firsts', '--draw', 'autumn 2026').assignment,
  );
  expect(folder.read(await download('Market (.match)'))).toMatch(/positions 0 or 3\.\.8: +\* except \("Amara Smith"\)/);
  const placed = Object.values(first.assignment).filter(Boolean);
  for (const name of SUPERVISORS)
    expect(placed.filter((job) => supervisorOf(job) === name).length).toBeLessThanOrEqual(23);
  expect(first.assignment['Søren Østergaard']).toBe(PROJECTS[19]);
  const overview = await page.locator('.overview').innerText();
  expect(overview).toMatch(
    new RegExp(`1st choice\\s+${firsts}\\s[^]*${120 - placed.length} people have no place[^]*heir \\d+ choices`),
  );
  expect(await page.locator('.stage').innerText()).not.toMatch(/θ|PI-Algorithm|Lattice| --[a-z]/);
  for (const [query, name] of [
    ['u2200037@uni.example', studentName(1)],
    ['lukasz ostergaard', 'Łukasz Østergaard'],
    ["amara o'sullivan", 'Amara O’Sullivan'],
    ['Smith, Amara', 'Amara Smith'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect.poll(() => page.locator('.market-table tbody .name').allInnerTexts()).toEqual([name]);
  }
  const statistics = folder.read(await download('Statistics to publish'));
  expect(Object.keys(first.assignment).filter((name) => statistics.includes(name))).toEqual([]);

  const saved = await download('Save this match');
  await sees("holds everyone's lists");
  expect(folder.run('report', saved, '--public').stdout).toBe(statistics);
  await page.reload();
  folder.write('cut.matchwright', folder.read(saved).slice(0, -500));
  await choose('cut.matchwright');
  await sees('this saved match is damaged: its end is missing');
  await choose(saved);
  await sees('with the seed autumn 2026');
  expect([await result(), await page.locator('.overview').innerText()]).toEqual([first, overview]);

  await button('Withdraw or correct…').click();
  expect(await page.getByLabel('Goal', { exact: true }).inputValue()).toBe('firsts');
  await sees('Wei Smith is now called Wei Dubois');
  await correct('Withdraw a job…', PROJECTS[1]);
  await choose('responses (1).csv');
  await sees('responses (1).csv takes the place of responses.csv');
  await sees('Ready');
  await find();
  const late = await result();
  const changed = ['responses (1).csv', '--reading', await download('Reading')];
  expect(late.assignment).toEqual(
    folder.json('solve', ...changed, '--closest-to', saved, '--optimize', 'firsts').assignment,
  );
  await button('Theory').click();
  const mover = page.locator('.movers button').first();
  await mover.click();
  expect(await page.locator('.explanation h3').innerText()).toBe(await mover.innerText());

  await button('Start a second round').click();
  await page.getByText('Positions, minimums and groups').click();
  await paste(/^Cap of/, '40\n40\n40\n40\n40');
  await paste(/^Positions of/, Array(19).fill(10).join('\n'));
  await sees('Ready');
  await find();
  const { assignment } = await result();
  const stayed = Object.entries(late.assignment).filter(([, job]) => job);
  expect(assignment).toMatchObject(Object.fromEntries(stayed));
  expect(Object.values(assignment).filter(Boolean).length).toBeGreaterThan(stayed.length);
  await button('Start over').click();
  expect(folder.json('check', await download('Save, then go on')).matchings).toMatchObject([{ verdict: 'stable' }]);
  await sees('Drop your files here');
});

test('slips are accepted at a click, a seed is checked, and a clash has a way out', async () => {
  const { page, folder, button, choose, download, find, sees } = await openPage({
    'people.xlsx': fixture('answers', 'misspelt-people.xlsx'),
    'siblings.match': fixture('siblings.match'),
    'clash.match': 'job Kiln positions 3..4: *\njob Bees: *\nsingle Ada: Bees > Kiln\nsingle Cy: Kiln',
  });
  const startOver = async () => {
    await download('Save this match');
    await sees('The match is saved');
    await button('Start over').click();
  };
  await choose('people.xlsx');
  await button('Accept both spellings').click();
  await sees('Zoe Clakr is read as Zoe Clark');
  await page
    .getByRole('group', { name: /name a partner/ })
    .getByRole('button')
    .first()
    .click();
  await button(/Yes, take them off every list/).click();
  await sees('Ready');
  await find();
  expect(
    folder.json('check', 'people.xlsx', '--reading', await download('Reading'), '--matching', await download()).verdict,
  ).toBe('stable');
  await startOver();

  await choose('siblings.match');
  await sees('Ready');
  await page.getByText('More options').click();
  const seed = page.getByLabel('Seed of a lottery');
  for (const text of ['20270111123', '12.5', '-4']) {
    await seed.fill(text);
    await find();
    await sees(/whole number from 0 to 4,294,967,295/);
  }
  await seed.fill('2027');
  await find();
  await sees(/A lottery with the seed 2027 broke the ties.*hard on couples/);
  const drawn = folder.read(await download());
  await startOver();
  await choose('match.matchwright');
  await sees('A lottery with the seed 2027');
  expect(folder.read(await download())).toBe(drawn);
  await button('Start over').click();

  await choose('clash.match');
  await find();
  await sees('Kiln needs 3 people');
  await button('Make this change and search again').click();
  expect(folder.read(await download())).toContain('Ada,Kiln,2');
  expect(folder.read(await download('Market (.match)'))).toContain('Kiln positions 2..4');
});

test('your own table is the earlier result in any order, and the jobs may come first', async () => {
  const { page, folder, button, choose, download, find, sees } = await openPage({
    'responses.csv': responses(),
    'projects.csv': ['Project,Places', ...PROJECTS.map((project) => `${project},6`)].join('\n'),
  });
  await choose('projects.csv');
  await sees("These look like the jobs. Now add the file with people's choices.");
  expect(await page.locator('.error, .misfit').count()).toBe(0);
  await choose('responses.csv');
  await find();
  const own = await download('Your own table');
  const workbook = read(folder.bytes(own));
  const rows = rowsOf(folder.bytes(own));
  workbook.Sheets.People = utils.aoa_to_sheet(rows.toSpliced(5, 3));
  folder.write('fewer.xlsx', write(workbook, { type: 'buffer' }));
  folder.write('fewer.csv', responses([4, 5, 6]));
  for (const [market, ...turns] of [
    ['fewer.csv', [own], ['fewer.csv', 'projects.csv']],
    ['fewer.csv', ['fewer.csv'], ['projects.csv'], [own]],
    ['fewer.xlsx', ['projects.csv', 'fewer.xlsx']],
  ]) {
    await button('Start over').click();
    for (const files of turns) await choose(...files);
    const earlier = market === 'fewer.csv' ? own : market;
    await sees(`Move the fewest people from ${earlier}`);
    await sees('117 people, no couples, and 20 jobs with 120 positions');
    await find();
    const { objective } = folder.json('solve', market, 'projects.csv', '--closest-to', earlier);
    await sees(`Since the earlier result, ${objective.value || 'no one'} `);

    const kept = folder.bytes(own);
    expect(rowsOf(folder.bytes(await download('Your own table')))[0]).toEqual(rows[0]);
    folder.write(own, kept);
  }
});
