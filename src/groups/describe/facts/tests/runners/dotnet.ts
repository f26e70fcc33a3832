import type { Clue } from '../../../../../project/folder.js';
import { argument, joinedAfter, nearest, stemOf, type TestRunner } from './runner.js';

const PROJECT = /\.(?:cs|fs|vb)proj$/;
/** The newer test platform takes other flags. */
const NEW_PLATFORM: readonly Clue[] = [
  {
    file: /^global\.json$|^Directory\.Build\.props$|\.csproj$/,
    holding:
      /"Microsoft\.Testing\.Platform"|<TestingPlatformDotnetTestSupport>true|"TUnit"|MSTest\.Sdk/,
  },
];

export const dotnet: TestRunner = {
  file: /\.cs$/,
  holdsTests: ({ text }) =>
    /^\s*\[(?:\w*Fact|\w*Theory|Test|TestCase\w*|\w*TestMethod)\b/m.test(text),
  async wayTo({ path, text, folder: start }) {
    const home = nearest(start, PROJECT);
    const projects = home?.names.filter((name) => PROJECT.test(name)) ?? [];
    if (!home || projects.length > 1) return undefined;
    if (await home.findAbove(NEW_PLATFORM)) return { folder: home, command: 'dotnet test' };
    const classes =
      text.match(/(?<=^\s*(?:public |internal )(?:sealed |partial )*class )\w+/gm) ?? [];
    // A file of many fixtures has no one name.
    const target = classes.find((name) => name === stemOf(path));
    const folder = home.lineage.at(-1) ?? home;
    const project = home.names.some((name) => /\.slnx?$/.test(name))
      ? home.pathOf(projects[0] ?? '')
      : home.path;
    const command = project === '' ? 'dotnet test' : `dotnet test ${argument(project)}`;
    return { folder, command, target, naming: joinedAfter('--filter ', '|') };
  },
};
