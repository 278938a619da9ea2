// Finds whom the rows of a class list or a table of grades are about.
import { cellText, placeIn, rowIn } from '../../formats/tables/sheet';
import { count, listed } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { markedName } from '../../model/words/namesakes';
import { foldName } from '../cells';
import { readLists, type Lists } from './lists';
import { Names } from './names';
import { bareList, columnOf, type RankList, type Remarks, type Table } from './table';

const identityOf = ({ table, rows }: RankList): string =>
  foldName(cellText(table.sheet, rows[0], columnOf(table, 'identity')));

/** Each row under its person's name. Whoever is only on a class list joins `people`, with an empty list. */
export function rowsAboutPeople(tables: readonly Table[], people: Lists, remarks: Remarks): RankList[] {
  return tables.flatMap((table) => {
    const { sheet, reading } = table;
    const names = new Names(people.byName.keys(), (name) => people.namesakes.get(foldName(name)) ?? []);
    const byIdentity = new Map([...people.byName.values()].map((list) => [identityOf(list), list.name]));
    byIdentity.delete('');
    const lists = [...readLists([table], 'applicant', (name) => people.byName.has(name), remarks).byName.values()];
    const known = new Set(lists.map((list) => byIdentity.get(identityOf(list))));
    const silent: string[] = [];

    const found = lists.flatMap((list): RankList[] => {
      const at = placeIn(sheet, list.rows[0], table.names[0]);
      const identified = byIdentity.get(identityOf(list));
      const named = identified ?? names.find(list.name, sheet, list.rows[0], table.names[0], remarks);
      if (named === undefined) return [];
      // Another row has this person's address, so this one is a namesake.
      const name =
        identified === undefined && known.has(named)
          ? markedName(list.name, identityOf(list) || rowIn(sheet, list.rows[0]))
          : named;
      if (names.has(name)) return [{ ...list, name }];
      if (reading.holds !== 'people') {
        remarks.note(at, `${spell(name)} has not applied, and is left out`);
        return [];
      }
      people.byName.set(name, bareList(name, table, list.rows[0], table.names[0]));
      silent.push(spell(name));
      return [{ ...list, name }];
    });

    if (silent.length > 0)
      remarks.note(
        placeIn(sheet),
        `${count(silent.length, 'person on this list has', 'people on this list have')} not answered: ${listed(silent)}`,
      );
    const listedNames = new Set(found.map(({ name }) => name));
    const strangers =
      reading.holds === 'people' ? [...people.byName.keys()].filter((name) => !listedNames.has(name)) : [];
    if (strangers.length > 0)
      remarks.note(
        placeIn(sheet),
        `${count(strangers.length, 'person takes', 'people take')} part without being on this list: ${listed(strangers.map(spell))}`,
      );
    return found;
  });
}
