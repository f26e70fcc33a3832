import type { Repo } from './repo.js';
import { localProgram } from './stacks.js';

/** The `.py` files that a program is given, or all of them for `.`. */
const FILES = `const fs = require('fs');
const given = process.argv.slice(2).filter((arg) => !arg.startsWith('-'));
const all = fs.readdirSync('.', { recursive: true }).filter((path) => path.endsWith('.py')).sort();
const files = given.includes('.') ? all : given;
if (process.env.RUNS) fs.appendFileSync(process.env.RUNS, process.cwd() + ' ' + given.join(' ') + '\\n');`;

/** Faults each word of the file `banned`, or `bad` if there is none, and each `use` with no `def`. */
const LINTER = `${FILES}
const banned = fs.existsSync('banned') ? fs.readFileSync('banned', 'utf8').split(' ') : ['bad'];
if (banned.includes('CRASH')) throw new Error('The settings cannot be read');
const text = all.map((path) => fs.readFileSync(path, 'utf8')).join('\\n');
for (const path of files) {
  fs.readFileSync(path, 'utf8').split('\\n').forEach((line, at) => {
    const used = /^use (\\w+)/.exec(line)?.[1];
    const word = banned.find((one) => line.includes(one));
    const message = word ? 'X1 ' + word + ' on line ' + (at + 1) : used && !text.includes('def ' + used) && 'X2 no ' + used;
    if (!message) return;
    console.log(path + ':' + (at + 1) + ':1: ' + message);
    process.exitCode = 1;
  });
}`;

/** Wants single spaces. It only names files, unless it is asked for a diff. */
const FORMATTER = `${FILES}
for (const path of files) {
  const lines = fs.readFileSync(path, 'utf8').split('\\n');
  const hunks = lines.flatMap((line, at) =>
    /  /.test(line) ? ['@@ -' + (at + 1) + ' +' + (at + 1) + ' @@', '-' + line, '+' + line.replace(/ +/g, ' ')] : []);
  if (hunks.length === 0) continue;
  console.log(process.argv.includes('--diff') ? ['--- ' + path, '+++ ' + path, ...hunks].join('\\n') : 'would reformat ' + path);
  process.exitCode = 1;
}`;

/**
 * Installs a small linter and formatter that really read their files, under names that pr-ship
 * knows. Each start is noted in the file that `RUNS` names.
 */
export function withSmallTools(repo: Repo): Repo {
  localProgram(repo, 'flake8', LINTER);
  localProgram(repo, 'black', FORMATTER);
  return repo;
}
