// Finds the declared name that a cell means.
import { nameOfCell } from '../../formats/tables/cells';
import { placeIn, type Sheet } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { quote, spell } from '../../model/words/names';
import { bareName, foldName } from '../cells';
import { cached, type RankList, type Remarks } from './table';

/** One side's names. */
export class Names {
  private readonly declared: ReadonlySet<string>;
  private readonly byKey = cached((keyOf: (name: string) => string) => {
    const names = new Map<string, string[]>();
    for (const each of this.declared) if (!names.get(keyOf(each))?.push(each)) names.set(keyOf(each), [each]);
    return names;
  });
  private readonly noted = new Set<string>();
  /** What `find` was given that fits no name. */
  readonly unknown = new Set<string>();
  /** By folded text, the name that the user says it means. */
  spellings: ReadonlyMap<string, string> = new Map();

  /** `otherwise` gives the names that a text may mean if it is none of them, even loosely. */
  constructor(
    names: Iterable<string>,
    private readonly otherwise: (name: string) => readonly string[] = () => [],
  ) {
    this.declared = new Set(names);
  }

  has(name: string): boolean {
    return this.declared.has(name);
  }

  /** The names that a text could mean: itself, or else those that differ from it only loosely. */
  fitting(name: string): readonly string[] {
    if (this.declared.has(name)) return [name];
    const meant = this.spellings.get(foldName(name)) ?? '';
    const loose =
      this.byKey(foldName).get(foldName(name)) ?? (this.declared.has(meant) ? [meant] : this.otherwise(name));
    if (loose.length > 0) return loose;
    const unaccented = this.byKey(bareName).get(bareName(name));
    return unaccented?.length === 1 ? unaccented : [];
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
    if (fitting.length === 0) this.unknown.add(name);
    return fitting[0] ?? name;
  }
}

export interface Roster {
  readonly byName: ReadonlyMap<string, RankList>;
  readonly lists: readonly RankList[];
  readonly names: Names;
  /** Each group that shares a name, in the order in which they were sent. */
  readonly namesakes: readonly (readonly string[])[];
}
