#!/usr/bin/env node
"use strict";

// src/cli/launch.ts
var import_node_path2 = require("node:path");

// src/cli/code-cache.ts
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
var PRIVATE = 448;
var WRITABLE_BY_OTHERS = 18;
function attempt(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
function cacheFolder() {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return void 0;
  const user = process.getuid?.();
  const folder = (0, import_node_path.join)((0, import_node_os.tmpdir)(), `pr-ship-code-${user ?? "cache"}`);
  (0, import_node_fs.mkdirSync)(folder, { recursive: true, mode: PRIVATE });
  const stats = (0, import_node_fs.lstatSync)(folder);
  const isOurs = user === void 0 || stats.uid === user && !(stats.mode & WRITABLE_BY_OTHERS);
  return stats.isDirectory() && isOurs ? folder : void 0;
}
function compile(file, entry) {
  const source = `(function(exports,require,module,__filename,__dirname){${(0, import_node_fs.readFileSync)(file, "utf8")}
})`;
  if (!entry) return new import_node_vm.Script(source, { filename: file });
  const origin = Buffer.from(`${process.execPath} ${process.version} ${source}`);
  const stored = attempt(() => (0, import_node_fs.readFileSync)(entry));
  const fits = stored?.subarray(0, origin.length).equals(origin);
  const cachedData = fits ? stored?.subarray(origin.length) : void 0;
  const script = new import_node_vm.Script(source, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once(
      "exit",
      () => attempt(() => {
        const draft = `${entry}.${process.pid}`;
        (0, import_node_fs.writeFileSync)(draft, Buffer.concat([origin, script.createCachedData()]));
        (0, import_node_fs.renameSync)(draft, entry);
      })
    );
  }
  return script;
}
function runCached(bundle, purpose) {
  const folder = attempt(cacheFolder);
  const home = (0, import_node_path.dirname)(bundle);
  const builtIn = (0, import_node_module.createRequire)(bundle);
  const load = (name) => {
    if (!name.startsWith("./")) return builtIn(name);
    const file = (0, import_node_path.join)(home, name);
    const module2 = { exports: {} };
    const script = compile(file, folder && (0, import_node_path.join)(folder, `${purpose}-${(0, import_node_path.basename)(name)}`));
    script.runInThisContext()(module2.exports, load, module2, file, home);
    return module2.exports;
  };
  load(`./${(0, import_node_path.basename)(bundle)}`);
}

// src/cli/launch.ts
var command = /^[a-z]{1,20}$/.exec(process.argv[2] ?? "")?.[0] ?? "help";
runCached((0, import_node_path2.join)(__dirname, "main.js"), command);
