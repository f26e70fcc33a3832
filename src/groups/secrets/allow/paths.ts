/**
 * Lets a folder stand for its files, as in `.gitignore`: at any depth if its name has no slash. A
 * glob for files stays as narrow as it was written, since it switches a safeguard off.
 */
export function withFolders(globs: readonly string[]): string[] {
  return globs.flatMap((glob) => {
    const [, not = '', root, name = '', slash] = /^(!?)(\.?\/)?(.*?)(\/?)$/s.exec(glob) ?? [];
    if (name === '' || (!slash && /[*?[{(][^/]*$/.test(name))) return glob;
    const anywhere = root || name.includes('/') ? '' : '**/';
    return [glob, `${not}${anywhere}${name}/**`];
  });
}
