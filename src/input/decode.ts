import { placeFinder } from './lines';
import { refusal } from './problems';

export function decodeText(file: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    throw refusal('unreadable-file', placeFinder(file, text)(text.indexOf('\uFFFD')), 'this is not UTF-8 text');
  }
}
