import { join } from 'node:path';
import type { Folder } from '../../../../project/folder.js';
import type { Entry } from '../cache.js';
import type { Installer } from '../installer.js';
import { type Package, programOf } from '../packages.js';
import { compareVersions, exactVersion, forGo } from '../versions/range.js';

/** The newest Go that the nearest module asks for. */
async function moduleGo({ lineage }: Folder): Promise<string> {
  const text = (await lineage.find((folder) => folder.has('go.mod'))?.read('go.mod')) ?? '';
  const versions = text.match(/(?<=^go |^toolchain go)1\.\d+(?:\.\d+)?/gm) ?? [];
  return versions.sort(compareVersions).at(-1) ?? '1.0';
}

function localGo(installer: Installer): Promise<string> {
  return installer.once('go version', async () => {
    const { output } = await installer.run(['go', 'version'], installer.root, {
      GOTOOLCHAIN: 'local',
    });
    return /\bgo(1[\d.]+)/.exec(output)?.[1] ?? '1.0';
  });
}

export async function goTool(tool: Package, folder: Folder, installer: Installer): Promise<Entry> {
  const version = forGo(tool.range);
  // The path of a command holds its major version from 2 on.
  const path = /^v[01]\b/.test(version) ? tool.name.replace(/\/v\d+(?=\/|$)/, '') : tool.name;
  // A linter can only read the language, and the standard library, of the Go that built it.
  const [local, needed] = [await localGo(installer), await moduleGo(folder)];
  const newer = compareVersions(needed, local) > 0 && needed.replace(/^\d+\.\d+$/, '$&.0');
  const what = `${programOf(tool)}@${version}`;
  return {
    name: what,
    key: ['go', path, version, newer || local],
    floats: !exactVersion(tool.range),
    proof: 'bin',
    build: (place) =>
      installer.showing(what, () =>
        installer.must(what, ['go', 'install', `${path}@${version}`], place, {
          GOBIN: join(place, 'bin'),
          // setup-go sets `local`, under which a tool that needs a newer Go cannot be built.
          GOTOOLCHAIN: newer ? `go${newer}+auto` : 'auto',
          GOFLAGS: '-buildvcs=false',
          GOWORK: 'off',
          GOOS: undefined,
          GOARCH: undefined,
        }),
      ),
  };
}
