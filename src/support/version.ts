/** A test keeps this in step with package.json, which the bundle does not carry. */
export const VERSION = '1.0.0';
