import type { ListReader } from './word-list.js';

const MARKED = /^([^#\s]\S*)[ \t](?:.*[ \t])?linguist-(?:generated|vendored)(?:=true)?(?=\s|$)/gm;

/** Files that the repository has told GitHub are generated or vendored. */
export const attributes: ListReader = {
  names: /^\.gitattributes$/,
  read: async ({ text }) => ({
    words: [],
    globs: [...text.matchAll(MARKED)].map(([, glob = '']) => glob),
  }),
};
