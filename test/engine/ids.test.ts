import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

const from = (module: string) => JSON.stringify(join(root, 'src/model/market', module));

const ACCEPTED = [
  'job = matching[person]',
  'job = 3',
  'option = option + 1',
  'job = market.optionJobs[2 * option + 1]',
  'applicant = market.applicantOfPerson[market.contractPerson[contract]]',
  'matching = new Int32Array(2)',
  'prefersOption(market, option, judgement.heldOption[applicant])',
];

const REFUSED = [
  'job = person',
  'person = applicant',
  'option = contract',
  'person = matching[person]',
  'matching[person] = person',
  '[person] = matching',
  'matching[applicant]',
  'market.positions[person]',
  'market.optionJobs[option]',
  'market.effective[contract]',
  'market.personNames[applicant]',
  'matching = judgement.heldContract',
  'matching = market.jobOfContract',
  'prefersOption(market, option, contract)',
  'prefersContract(market, contract, option)',
  'holdersOf(judgement, person)',
];

test('the compiler takes a plain number for any id, and refuses one kind of id for another', () => {
  const { path } = folderWith({
    'use.ts': [
      `import type { ApplicantId, ContractId, JobId, OptionId, PersonId } from ${from('ids')};`,
      `import type { Market, Matching } from ${from('market')};`,
      `import { prefersContract, prefersOption } from ${from('ranks')};`,
      `import { holdersOf, type Judgement } from ${from('stability')};`,
      'declare let market: Market, matching: Matching, judgement: Judgement;',
      'declare let person: PersonId, applicant: ApplicantId, job: JobId, option: OptionId, contract: ContractId;',
      ...ACCEPTED.map((line) => `${line};`),
      ...REFUSED.map((line) => `// @ts-expect-error\n${line};`),
    ].join('\n'),
  });
  const flags = '--noEmit --strict --skipLibCheck --target es2022 --lib es2023 --module preserve'.split(' ');
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), 'use.ts', ...flags];
  expect(spawnSync(process.execPath, tsc, { cwd: path, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
