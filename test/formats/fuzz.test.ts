import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { loadJsonMarket } from '../../src/formats/json/read-market';
import { loadMatchText } from '../../src/language/load';
import { Findings } from '../../src/model/input/findings';
import { MarketError } from '../../src/model/input/problems';
import { warnOfLists } from '../../src/model/input/warnings';
import { Random } from '../../src/model/lottery/random';
import { judge } from '../../src/model/market/stability';
import { runPi } from '../../src/paper/algorithms/pi';
import { isSemiStable } from '../../src/paper/theory/lattice';
import { judgementJson } from '../../src/results/json';
import { folderWith } from '../support/cli';
import { marketContents, matchingContent, readMarketFiles, readMatchingFile } from '../support/files';
import { exampleText, root } from '../support/markets';
import { mutate } from '../support/mutate';

const RUNS = Number(process.env.FUZZ_RUNS ?? 600);
const loaded = loadMatchText('m', `${exampleText('residency')}matching m { Amara = "St Mary's, Surgery" }`);
const note = () => {};

/** Mostly the text, which in a workbook is one of its parts; sometimes a raw byte. */
function mutated(content, random) {
  if (random.below(6) === 0)
    return Uint8Array.from(Buffer.from(content)).with(random.below(content.length), random.below(256));
  if (typeof content === 'string')
    return random.below(2) ? mutate(content, random) : mutate(mutate(content, random), random);
  const parts = unzipSync(content);
  const [name] = random.shuffle(Object.keys(parts).filter((each) => /sheet|strings|workbook/i.test(each)));
  return zipSync({ ...parts, [name]: strToU8(mutate(strFromU8(parts[name]), random)) }, { level: 0 });
}

async function fuzz(extension, contents, read) {
  const [folder, random, endings] = [folderWith(), new Random(1), new Set()];
  const paths = contents.map((_, index) => join(folder.path, `${index}.${extension}`));
  for (let run = 0; run < RUNS; run++) {
    contents.forEach((content, index) =>
      folder.write(`${index}.${extension}`, index === run % contents.length ? mutated(content, random) : content),
    );
    try {
      await read(paths);
      endings.add('result');
    } catch (error) {
      if (!(error instanceof MarketError)) throw error;
      endings.add('message');
      for (const { file, line, code, message } of error.problems) {
        expect(paths).toContain(file);
        // Some faults are of a file as a whole.
        if (!['unreadable-file', 'invalid-table', 'over-limit'].includes(code))
          expect(line ?? 0, message).toBeGreaterThan(0);
        expect(message).not.toMatch(/undefined|NaN|\[object|\n/);
      }
    }
  }
  expect(endings.size).toBe(2);
}

test.each([['match'], ['json'], ['smp'], ['csv'], ['tsv', true], ['xlsx']])(
  'a mutated %s market gives a result or a located message',
  async (format, isLong) => {
    await fuzz(format, await marketContents(loaded, format, isLong), async (paths) => {
      const { market, locate } = await readMarketFiles(paths, { note });
      const warnings = new Findings();
      warnOfLists(market, warnings);
      for (const { at } of warnings.list()) expect(locate(at).line).toBeGreaterThan(0);
      expect(isSemiStable(judge(market, runPi(market).matching))).toBe(true);
    });
  },
);

const tied = loadJsonMarket('m', readFileSync(join(root, 'test/fixtures/version-2.market.json'), 'utf8'));
const GLASGOW = '0\n3\n2\n1 1 2\n2: (1 2)\n3 2\n1 2 (2 1)\n2: 1: (1) (3 2)\n';

test.each([['glasgow'], ['json'], ['csv'], ['tsv', true], ['xlsx']])(
  'so does a mutated %s market with ties',
  async (format, isLong) => {
    await fuzz(format, format === 'glasgow' ? [GLASGOW] : await marketContents(tied, format, isLong), async (paths) => {
      const { market, locate, equalRanks } = await readMarketFiles(paths, { note });
      const warnings = new Findings();
      warnOfLists(market, warnings);
      for (const { at } of warnings.list()) expect(locate(at).line).toBeGreaterThan(0);
      for (const { message } of equalRanks?.warnings ?? []) expect(message).not.toMatch(/undefined|NaN|\n/);
    });
  },
);

test.each(['csv', 'xlsx', 'json', 'answer'])('so does a mutated %s matching', async (format) => {
  const judgement = judge(loaded.market, runPi(loaded.market).matching);
  const texts = {
    json: JSON.stringify(judgementJson(judgement)),
    answer: `m 1\n${[...judgement.matching].map((job, person) => `r ${person} ${job}\n`).join('')}`,
  };
  const content = texts[format] ?? (await matchingContent(judgement, format, []));
  await fuzz(format, [content], async ([path]) =>
    judge(loaded.market, (await readMatchingFile(path, loaded, note)).matching),
  );
});
