import type { NewPull } from '../../core/pull.js';

/** GitHub refuses an address of about 8 kB or more. */
const MAX_LENGTH = 7000;
/** In code too: the Markdown parser would be loaded with the forge, on every run. */
const COMMENT = /<!--.*?-->\n?/gs;

/** Also encodes the brackets that would end a Markdown link. */
function encode(text: string): string {
  return new URLSearchParams({ '': text }).toString().slice(1);
}

/** Loses its end, and its comments too: a marked region must never be left half open. */
function shortened(body: string, room: number): string {
  let encoded = '';
  for (const line of body.replace(COMMENT, '').split(/(?<=\n)/)) {
    const next = encoded + encode(line);
    if (next.length > room) break;
    encoded = next;
  }
  return encoded;
}

export function compareLink(repositoryUrl: string, pull: NewPull): string {
  const { base, head, fork, title, body } = pull;
  const range = [base, fork ? `${fork.owner}:${fork.name}:${head}` : head]
    .map((name) => name.split('/').map(encode).join('/'))
    .join('...');
  const start = `${repositoryUrl}/compare/${range}?expand=1&title=${encode(title)}&body=`;
  const room = MAX_LENGTH - start.length;
  const whole = encode(body);
  return start + (whole.length <= room ? whole : shortened(body, room));
}
