// Finds the declared name that a cell means.
import { nameOfCell } from '../../formats/tables/cells';
import { placeIn, type Sheet } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { quote, spell } from '../../model/words/names';
import { foldName } from '../cells';
import type { RankList, Remarks } from './table';

/** One side's names. */
export class Names {
  private readonly declared: ReadonlySet<string>;
  private folded?: Map<string, string[]>;
  private readonly noted = new Set<string>();

  /** `namesakes` gives, for a folded name that several share, the names that they got. */
  constructor(
    names: Iterable<string>,
    private readonly namesakes: ReadonlyMap<string, readonly string[]> = new Map(),
  ) {
    this.declared = new Set(names);
  }

  has(name: string): boolean {
    return this.declared.has(name);
  }

  /** The names that a text could mean: itself, or else those that differ from it only loosely. */
  fitting(name: string): readonly string[] {
    if (this.declared.has(name)) return [name];
    if (!this.folded) {
      this.folded = new Map();
      for (const each of this.declared)
        if (!this.folded.get(foldName(each))?.push(each)) this.folded.set(foldName(each), [each]);
    }
    const key = foldName(name);
    return this.namesakes.get(key) ?? this.folded.get(key) ?? [];
  }

  readonly isKnown = (cell: string): boolean => this.fitting(nameOfCell(cell) ?? '').length > 0;

  /** The name itself if none fits, for the market to report it. `undefined`, with an error, if several do. */
  find(
    name: string,
    sheet: Sheet,
    row: number,
    column: number,
    { errors, note }: Pick<Remarks, 'errors' | 'note'>,
  ): string | undefined {
    if (this.declared.has(name)) return name;
    const fitting = this.fitting(name);
    if (fitting.length > 1) {
      errors.add(
        'duplicate-name',
        placeIn(sheet, row, column),
        () => `${spell(name)} could be ${listed(fitting.map(spell), 5, 'or')}; write which`,
      );
      return undefined;
    }
    if (fitting.length === 1 && !this.noted.has(name)) {
      this.noted.add(name);
      note(placeIn(sheet, row, column), `${quote(excerpt(name))} is read as ${spell(fitting[0])}`);
    }
    return fitting[0] ?? name;
  }
}

export interface Roster {
  readonly byName: ReadonlyMap<string, RankList>;
  readonly lists: readonly RankList[];
  readonly names: Names;
}
