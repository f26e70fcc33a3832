// How many real typos pr-ship finds, and how many of its warnings are real. If typos and codespell
// are on the PATH, they read the same added lines.
//
//   npm run bench:spelling -- [--only fixes|warnings] [--seed 1] [--fixes 200] [--changes 100]
//     [--sample 100] [--no-peers] [--blobless] REPOSITORY...

import { readOptions } from './spelling/options.js';
import { printRecall } from './spelling/recall.js';
import { printWarnings } from './spelling/warnings.js';

const options = readOptions();
if (options.only !== 'warnings') await printRecall(options);
if (options.only !== 'fixes') await printWarnings(options);
