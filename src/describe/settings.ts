export type DescribeSettings = Readonly<Record<never, never>>;

export const describeDefaults: DescribeSettings = {};
