// The prompt library, which the build keeps in a file of its own so that only a question loads it.
export { default as input } from '@inquirer/input';
export { default as select } from '@inquirer/select';
