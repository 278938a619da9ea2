import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { marketOf, root } from '../support/markets';

const read = (path) => readFileSync(join(root, path), 'utf8');

test("the extension's page needs no picture or relative link, and its market and commands exist", () => {
  const { vsce, contributes } = JSON.parse(read('package.json'));
  const page = read(vsce.readmePath);
  expect(page).not.toMatch(/\]\((?!https:)|<img/);
  expect(marketOf(/```\n(.*?)```/s.exec(page)[1]).personNames).toHaveLength(3);
  const named = [...page.matchAll(/^\|.*/gm)].flatMap(([row]) =>
    [...row.matchAll(/\*\*(.*?)\*\*/g)].map(([, title]) => title),
  );
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((title) => !contributes.commands.some((each) => each.title.startsWith(title)))).toEqual([]);
});
