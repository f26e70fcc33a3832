// Writes the pages that are generated from the source.

import { writeFileSync } from 'node:fs';
import { rulesPage } from './docs/rules-page.js';

writeFileSync(new URL('../docs/rules.md', import.meta.url), rulesPage());
