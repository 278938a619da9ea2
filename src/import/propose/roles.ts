// Gives the columns of a side's table the roles that make its lists.
import { normalName } from '../../model/input/values';
import { findAgreedPlaces, findFixedPlaces } from './fixed-places';
import { readGrid } from './grid';
import { decideChoiceRows, readLong } from './long';
import { findNamedPeople } from './named-people';
import { orderChoices } from './order';
import { findCouples, findPartners } from './partners';
import { findChoices } from './series';
import type { Sketch } from './sketch';

/** The roles that need no more than a title or an answer, and then the lists. */
export function readLists(sketch: Sketch, applicants?: Sketch): void {
  giveAnswered(sketch);
  const hasPeople = sketch.holds === 'applicants' || sketch.holds === 'both';
  if (sketch.holds === 'applicants') findAgreedPlaces(sketch, sketch.rankable);
  if (sketch.holds === 'jobs' && applicants) findNamedPeople(sketch, applicants);
  if (hasPeople) {
    for (const column of sketch.openTo('matching')) {
      const { title, text, index } = column;
      if (title.role === 'matching') sketch.give(column, { role: 'matching', name: title.name });
      else if (sketch.inquiry.roleOf(column))
        sketch.give(column, { role: 'matching', name: normalName(text) || `column ${index + 1}` });
    }
  }
  if (sketch.holds === 'applicants') findPartners(sketch);
  if (!readGrid(sketch) && !readLong(sketch)) {
    const choices = findChoices(sketch);
    if (choices.length > 0) orderChoices(sketch, choices);
    if (choices.length === 1 && sketch.owners.areListed) decideChoiceRows(sketch, choices[0]);
  }
  if (sketch.holds === 'both') findPartners(sketch);
  if (sketch.holds === 'applicants') findFixedPlaces(sketch, sketch.rankable);
  if (hasPeople) findCouples(sketch);
}

export function giveAnswered(sketch: Sketch): void {
  for (const role of ['positions', 'couple', 'couple-name', 'time', 'identity', 'wanted', 'barred', 'fixed'] as const)
    for (const column of sketch.answered(role)) sketch.give(column, { role });
}
