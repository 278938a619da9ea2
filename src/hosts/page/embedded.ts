// Unpacks what the build has put into the page beside its script.
import { bytesOfBase64 } from '../../formats/named-bytes';
import type { WorkerParts } from '../browser/threads';

/** It is gzip in base 64, which no text in it can break out of. */
async function unpacked(id: string): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = bytesOfBase64(document.getElementById(id)?.textContent ?? '');
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function embeddedParts(): Promise<WorkerParts> {
  const [script, cadical, highs] = await Promise.all(['worker', 'cadical', 'highs'].map(unpacked));
  return { script, solver: { cadical, highs } };
}

export function embeddedLicences(): string {
  return (document.getElementById('licences') as HTMLTemplateElement).content.textContent ?? '';
}
