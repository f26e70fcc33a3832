import * as z from 'zod/mini';
import { BRANCH_PRESETS, type BranchConfig } from '../../conventions/branch/convention.js';
import { names, namingKeys } from '../../conventions/schema.js';
import { key, type Schema, section } from '../../core/schema.js';

export const schema: Schema<BranchConfig> = {
  branch: section('Branch names.', {
    preset: key('strict is Conventional Branch 1.1.0 exactly.', z.enum(BRANCH_PRESETS)),
    ...namingKeys,
    teams: key('Prefixes that may stand before the type or in its place.', names),
    'allow-scope': key('Whether type/scope/description is allowed.', z.boolean()),
    ignore: key('Branches that always pass. Names or /patterns/.', names),
  }),
};
