// Markets of students and projects, in which no project ranks anyone.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

const CHOICES = 4;

/** As `.match` text. There is a project for every five students, and a higher `skew` makes the first more popular. */
export function studentsText(students, { positions, skew }) {
  const random = mersenne(1);
  const projects = students / 5;
  const lines = Array.from({ length: projects }, (_, project) => `job p${project} positions ${positions}: *`);
  for (let student = 0; student < students; student++) {
    const choices = new Set();
    while (choices.size < CHOICES) choices.add(`p${Math.floor(projects * uniformFloat64(random) ** skew)}`);
    lines.push(`single s${student}: ${[...choices].join(' > ')}`);
  }
  return `${lines.join('\n')}\n`;
}
