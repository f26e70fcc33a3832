export type BranchSettings = Readonly<Record<never, never>>;

export const branchDefaults: BranchSettings = {};
