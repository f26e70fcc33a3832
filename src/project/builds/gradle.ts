// A build with many modules applies its plugins from conventions that it keeps beside them.

import { below, type Clue, type Folder, isWithin } from '../folder.js';

const USUAL_PLACES = ['buildSrc', 'build-logic', 'gradle'];
const INCLUDED_BUILD = /\bincludeBuild[ (]+["'](?:\.\/)?([^"'\n]+?)\/?["']/g;
const SCRIPT = /\.gradle(?:\.kts)?$|\/src\/main\/.*\.(?:kt|groovy|java)$/;
/** An included build may be a whole library. */
const MOST_FILES = 300;

async function conventionFiles(root: Folder): Promise<string[]> {
  const settings = (await root.read('settings.gradle.kts')) ?? (await root.read('settings.gradle'));
  const included = [...(settings ?? '').matchAll(INCLUDED_BUILD)].map(([, path = '']) => path);
  const places = [...USUAL_PLACES, ...included].map((place) => root.pathOf(place));
  return (await root.tree.paths())
    .filter((path) => SCRIPT.test(path) && places.some((place) => isWithin(path, place)))
    .slice(0, MOST_FILES)
    .map((path) => below(root, path));
}

/** Clues for a plugin in the scripts and convention plugins of the build at `root`. */
export async function conventionClues(root: Folder, holding: RegExp): Promise<Clue[]> {
  const files = await root.remember(conventionFiles, () => conventionFiles(root));
  return files.map((file) => ({ file, holding }));
}
