// A set of ids from which any can be picked, added or removed in constant time.
import { NONE } from '../../model/market/market';

export class IdSet<Id extends number> {
  readonly items: Id[] = [];
  private readonly place: Int32Array;

  constructor(ids: number) {
    this.place = new Int32Array(ids).fill(NONE);
  }

  add(id: Id): void {
    if (this.place[id] === NONE) this.place[id] = this.items.push(id) - 1;
  }

  delete(id: Id): void {
    const place = this.place[id];
    if (place === NONE) return;
    const last = this.items.pop() as Id;
    this.place[id] = NONE;
    if (last !== id) this.place[(this.items[place] = last)] = place;
  }

  pop(): Id | undefined {
    const id = this.items.pop();
    if (id !== undefined) this.place[id] = NONE;
    return id;
  }

  clear(): void {
    for (const id of this.items) this.place[id] = NONE;
    this.items.length = 0;
  }
}
