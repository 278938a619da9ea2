// Reads the names in a column that holds no list.
import { meansNobody, nameOfCell } from '../../formats/tables/cells';
import { cellText, placeIn } from '../../formats/tables/sheet';
import type { Place } from '../../model/input/problems';
import { suggestion } from '../../model/input/suggest';
import { spell } from '../../model/words/names';
import { foldName, isNoChoice, saysNo, splitNames } from '../cells';
import type { Roster } from './names';
import type { RankList, Remarks } from './table';

export interface Named {
  readonly name: string;
  readonly at: Place;
}

/** The side that such a column names. Those who are `gone` have withdrawn. */
export interface NamedSide {
  readonly roster: Roster;
  readonly noun: 'job' | 'person';
  readonly gone?: readonly string[];
}

const MOST_SUGGESTIONS = 50;

export function namesIn(
  { table: { sheet }, rows }: RankList,
  column: number,
  { roster, noun, gone = [] }: NamedSide,
  remarks: Remarks,
): Named[] {
  const { names, byName } = roster;
  const found = new Map<string, Named>();
  for (const row of rows) {
    const at = placeIn(sheet, row, column);
    for (const part of splitNames(cellText(sheet, row, column), names.isKnown)) {
      const typed = nameOfCell(part);
      if (typed === null) continue;
      const isNoOne =
        meansNobody(typed) ||
        isNoChoice(typed) ||
        saysNo(typed) ||
        gone.some((each) => foldName(each) === foldName(typed));
      const name = isNoOne && !names.isKnown(part) ? undefined : names.find(typed, sheet, row, column, remarks);
      if (name === undefined) continue;
      if (names.has(name)) found.set(name, { name, at });
      else {
        const hint = remarks.errors.errorCount < MOST_SUGGESTIONS ? suggestion(name, byName.keys()) : '';
        remarks.errors.add('unknown-name', at, `there is no ${noun} named ${spell(name)}${hint}`);
      }
    }
  }
  return [...found.values()];
}
