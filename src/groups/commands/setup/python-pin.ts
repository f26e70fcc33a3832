import type { Folder } from '../../../project/folder.js';

/** A hook repository that is named after its tool, and its tag, which may be a comment on a commit. */
const HOOK_VERSION =
  /\/(?:mirrors-)?(\w{1,40})(?:-pre-commit(?:-mirror)?)?(?:\.git)?["']?\n *rev: (?:.{40,50}# frozen: )?["']?v?(\d+\.[\w.]+)/g;

/** The version of a pin such as `ruff==0.6.9`, in a requirements file, a dependency list or pre-commit's config. */
export async function pythonPin(name: string, start: Folder): Promise<string | undefined> {
  for (const folder of start.lineage) {
    for (const file of folder.names.filter((one) =>
      /requirements.*\.txt$|^pyproject\.toml$/.test(one),
    )) {
      const pins = (await folder.read(file))?.match(/(?<![\w.-])[\w.-]{1,40}==\d[\w.]*/g);
      const pin = pins?.find((one) => one.startsWith(`${name}==`));
      if (pin) return pin.slice(`${name}==`.length);
    }
  }
  const hooks = (await start.lineage.at(-1)?.read('.pre-commit-config.yaml')) ?? '';
  const [, , version] = [...hooks.matchAll(HOOK_VERSION)].find(([, one]) => one === name) ?? [];
  return version;
}
