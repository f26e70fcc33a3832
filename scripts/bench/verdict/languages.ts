export const LANGUAGE_NAMES = ['javascript', 'python', 'go', 'rust', 'java'] as const;
export type LanguageName = (typeof LANGUAGE_NAMES)[number];

interface Language {
  readonly source: RegExp;
  /** One-line mistakes, of which most configs fault at least one. They are tried in turn. */
  readonly mistakes: readonly string[];
  /** Where a mistake goes: after the last import, or at the end after this many blank lines. */
  readonly place: 'imports' | number;
}

export const LANGUAGES: Readonly<Record<LanguageName, Language>> = {
  javascript: {
    source: /(?<!\.d)\.[cm]?[jt]sx?$/,
    mistakes: ['debugger;', 'const plantedUnused = 1;', 'plantedUndefined();'],
    place: 1,
  },
  python: { source: /\.py$/, mistakes: ['planted_undefined()', 'import xml.dom'], place: 2 },
  go: {
    source: /\.go$/,
    mistakes: ['func plantedUnused() {}', 'func Planted(n int) { n = n }'],
    place: 1,
  },
  rust: {
    source: /\.rs$/,
    mistakes: ['fn planted_unused() {}', 'pub const PLANTED: f64 = 3.14159;'],
    place: 1,
  },
  java: {
    source: /(?<!-info)\.java$/,
    mistakes: ['import java.util.zip.Adler32;', 'import java.util.zip.*;'],
    place: 'imports',
  },
};
