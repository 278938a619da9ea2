// The goals of a search, in an organiser's words.

export const GOALS = {
  mostPlaced: {
    label: 'Place the most people, then give them the best choices',
    met: 'No stable matching places more people.',
    optimize: ['placed', 'applicants'],
  },
  applicants: {
    label: 'Give people the best choices',
    met: 'No stable matching gives people better choices overall.',
    optimize: ['applicants'],
  },
  jobs: {
    label: 'Give jobs the people they want most',
    met: 'No stable matching gives the jobs better choices overall.',
    optimize: ['jobs'],
  },
} as const;

export type Goal = keyof typeof GOALS;

export const USUAL_GOAL: Goal = 'mostPlaced';
