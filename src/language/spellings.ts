// Numbers the names of a very large file, so that one that is ranked a hundred times is decoded and stored once.
import { KEYWORDS } from '../model/words/vocabulary';
import { nameOfText } from './syntax';

/** A slot holds the two halves of a spelling's key, and its number counted from 1. The rest aligns it. */
const [LOW, HIGH, NUMBER, SLOT] = [0, 1, 2, 4];
const PACKED_LENGTH = 8;
/** Set in a key that is only a hash. No packed character has this bit. */
const HASHED = 0x80;

/** A substring keeps its whole parent alive; a copy lets old versions of an edited file be collected. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/**
 * A `Map` follows several pointers for each look-up, and each is a cache miss once there are 100,000 names. Here a
 * short ASCII spelling is packed into its slot, and any other is compared only after its hash has matched.
 */
export class Spellings {
  /** By number. */
  readonly names: string[] = [];
  private readonly spellings: string[] = [];
  private slots = new Int32Array(8 * SLOT);
  /** The key that was last made. */
  private low = 0;
  private high = 0;

  /** The number of the word in this part of the text: `null` for `none`, and `undefined` for what is no name. */
  numberAt(text: string, start: number, end: number): number | null | undefined {
    const { slots, names } = this;
    const slot = this.slotOf(text, start, end);
    if (slots[slot + NUMBER] !== 0) return slots[slot + NUMBER] - 1;
    const spelling = detached(text.slice(start, end));
    if (spelling === 'none') return null;
    const name = spelling === '' || KEYWORDS.has(spelling) ? undefined : nameOfText(spelling);
    if (name === undefined) return undefined;
    this.spellings.push(spelling);
    slots[slot + LOW] = this.low;
    slots[slot + HIGH] = this.high;
    slots[slot + NUMBER] = names.push(name);
    if (2 * SLOT * names.length > slots.length) this.grow();
    return names.length - 1;
  }

  /** The spelling's slot, or the free one where it belongs. */
  private slotOf(text: string, start: number, end: number): number {
    this.makeKey(text, start, end);
    const { slots, spellings, low, high } = this;
    for (let slot = this.firstSlot(low, high); ; slot = (slot + SLOT) & (slots.length - 1)) {
      if (slots[slot + NUMBER] === 0) return slot;
      if (slots[slot + LOW] !== low || slots[slot + HIGH] !== high) continue;
      if ((high & HASHED) === 0 || spellings[slots[slot + NUMBER] - 1] === text.slice(start, end)) return slot;
    }
  }

  private makeKey(text: string, start: number, end: number): void {
    let low = 0;
    let high = 0;
    let isPacked = end - start <= PACKED_LENGTH;
    for (let at = start; isPacked && at < end; at++) {
      const code = text.charCodeAt(at);
      isPacked = code > 0 && code < HASHED;
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    if (!isPacked) {
      high = HASHED;
      // FNV-1a.
      low = 0x811c9dc5 | 0;
      for (let at = start; at < end; at++) low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    }
    this.low = low;
    this.high = high;
  }

  private firstSlot(low: number, high: number): number {
    const mixed = Math.imul(low ^ (low >>> 15) ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1);
    return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> (Math.clz32(this.slots.length) + 1)) & -SLOT;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + NUMBER] === 0) continue;
      let to = this.firstSlot(old[from + LOW], old[from + HIGH]);
      while (slots[to + NUMBER] !== 0) to = (to + SLOT) & (slots.length - 1);
      for (let field = 0; field < SLOT; field++) slots[to + field] = old[from + field];
    }
  }
}
