import type { NamedObjective } from './goals';

// The lists of goals that the views offer, in an organiser's words.

export interface Preset {
  readonly label: string;
  readonly detail: string;
  readonly optimize: readonly NamedObjective[];
}

/** Where the product picks the goals. They count people: under `placed,applicants`, two singles always beat a couple. */
export const USUAL_GOALS: readonly NamedObjective[] = ['placed', 'choices'];

export const GOAL_PRESETS = {
  mostPlaced: {
    label: 'Place the most people, then give them the best choices',
    detail: 'As few as possible are left out, and choices are as good as they can be overall.',
    optimize: USUAL_GOALS,
  },
  worst: {
    label: 'Look after those who are worst off',
    detail: 'As few as possible are left out, then as few as possible get their last choice, and so on upward.',
    optimize: ['worst'],
  },
  firsts: {
    label: 'Give the most first choices',
    detail: 'Then the most second choices, and so on. This can leave more people out.',
    optimize: ['firsts'],
  },
  even: {
    label: 'Place the most people with the best choices, then even out the jobs',
    detail: 'Where it costs no one anything overall, the jobs get similar numbers of people.',
    optimize: [...USUAL_GOALS, 'even'],
  },
  jobs: {
    label: 'Give jobs the people they want most',
    detail: 'Jobs get people from as high on their lists as they can.',
    optimize: ['jobs'],
  },
} as const satisfies Record<string, Preset>;

export type PresetName = keyof typeof GOAL_PRESETS;

/** Nothing for goals that no view offers. */
export function presetOf(goals: readonly string[]): Preset | undefined {
  return Object.values(GOAL_PRESETS).find(({ optimize }) => optimize.join() === goals.join());
}
