// Unpacks what the build has put into the page beside its script.
import type { WorkerParts } from '../browser/threads';

/** It is gzip in base 64, which no text in it can break out of. */
function unpacked(id: string): Promise<Blob> {
  const text = atob(document.getElementById(id)?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).blob();
}

export async function embeddedParts(): Promise<WorkerParts> {
  const [script, cadical, highs] = await Promise.all(['worker', 'cadical', 'highs'].map(unpacked));
  return { script, solver: { cadical, highs } };
}

export function embeddedLicences(): string {
  return (document.getElementById('licences') as HTMLTemplateElement).content.textContent ?? '';
}
