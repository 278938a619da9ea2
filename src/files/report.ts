import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Assets } from '../panel/report';
import type { Scene } from '../protocol/panel';

function builtAsset(name: string): Assets['script'] {
  const text = readFileSync(join(__dirname, name), 'utf8');
  return { text, hash: `sha256-${createHash('sha256').update(text).digest('base64')}` };
}

export async function reportContent(scene: Scene): Promise<string> {
  const { reportHtml } = await import('../panel/report');
  return reportHtml(scene, { script: builtAsset('panel.js'), style: builtAsset('panel.css') });
}
