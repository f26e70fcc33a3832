import type { OpaqueFile } from '../../change/change.js';
import type { Violation } from '../../core/finding.js';
import { anyOf, wordList } from '../../support/word-list.js';
import { count, listOf } from '../../support/words.js';

const MEDIA = wordList(`
  png apng jpg jpeg gif webp avif heic bmp tif tiff ico icns cur psd woff woff2 otf ttf ttc eot mp3
  mp4 m4a m4v mov avi mkv webm oga ogg ogv wav flac aac opus glb lottie mo`);
const MEDIA_FILE = new RegExp(`\\.${anyOf(MEDIA)}$`, 'i');

const WHY: Readonly<Record<OpaqueFile['reason'], string>> = {
  binary: 'is not text',
  lfs: 'is stored in Git LFS',
  'too-large': 'is too large to decode',
};

/** One warning for each file that could hide a secret, and one notice for all the pictures. */
export function listUnscanned(files: readonly (OpaqueFile & { commit: string })[]): Violation[] {
  const rule = 'secrets/unscanned';
  const violations = files
    .filter(({ path }) => !MEDIA_FILE.test(path))
    .map(
      ({ path, reason, commit }): Violation => ({
        rule,
        message: `${path} ${WHY[reason]}, so it was not scanned for secrets.`,
        fix: 'Check that it holds none. To stop listing such files, add a glob to secrets.allow-paths.',
        path,
        commit,
      }),
    );
  const media = files.map(({ path }) => path).filter((path) => MEDIA_FILE.test(path));
  if (media.length === 0) return violations;
  const amount = count(media.length, 'image, font or media file');
  return violations.concat({
    rule,
    atMost: 'notice',
    message: `Not scanned for secrets: ${amount} (${listOf(media, 5)}).`,
    fix: 'Check that no screenshot shows one.',
    detail: media.length > 5 ? media.join('\n') : undefined,
  });
}
