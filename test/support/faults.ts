import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './markets';

export const faultText = (path) => readFileSync(join(root, 'test/fixtures/faults', path), 'utf8');
