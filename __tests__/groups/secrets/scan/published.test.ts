import { expect, it } from 'vitest';
import { fill, madeUpToken } from '../../../support/credentials.js';
import { pullRequest, seenIn, verdictsOf } from '../support.js';

const [google, hex] = [madeUpToken('google-api-key'), fill('{h32}')];
const firebase = (key: string): string =>
  `const config = {\n  apiKey: "${key}",\n  authDomain: "shop.firebaseapp.com",\n};\n`;

it.each([
  ['a page with a hex slug', `https://www.notion.so/acme/Plan-for-sk-${hex}`],
  ['an image named by its digest', `<img src="https://cdn.acme.io/img/fc-${hex}.png">`],
  ['an image with a region after its digest', `https://cdn.acme.io/${hex}-us1.jpg`],
  ['a file in the repository', `import logo from "./assets/SK${hex}.svg";`],
  ['the link to an image', `https://cdn.acme.io/a.png?w=200&auth=${hex}`],
  ['an invitation', `https://acme.zoom.us/j/4815162342?pwd=${fill('{b32}')}`],
  ['a Firebase config', firebase(google)],
  ['google-services.json', `"api_key": [{ "current_key": "${google}" }]`],
  ['a map in a page', `<script src="https://maps.googleapis.com/maps/api/js?key=${google}">`],
  ['a browser variable', `NEXT_PUBLIC_MAPS_KEY=${google}`],
  ['an example in a comment', `# Usage:\n#\n#   export API_TOKEN=${hex}`],
  ['an example of a module', `EXAMPLES = r"""\n- name: Ping\n  api_key: ${hex}\n"""`],
  ['an example in a docstring', `def f():\n  """Example:\n\n  f(api_key="${hex}")\n  """`],
  ['an analytics token', `mixpanel: { token: "${hex}" }`],
])('only warns of %s', (_, text) => {
  expect(seenIn(text)).toEqual([expect.stringMatching(/ possible$/)]);
});

it.each([
  ['a key in a query', `https://api.acme.io/v1/chat?key=sk-${hex}`],
  ['a default in a script', `KEY=\${KEY:-sk-${hex}}`],
  ['a long prefix in a path', `https://acme.io/hooks/shpat_${hex}`],
  ['a line that is commented out', `# See example.com\n# API_TOKEN=${hex}`],
  ['a line below an example', `# Example:\nAPI_TOKEN=${hex}`],
  ['code after a docstring', `def f():\n  """Example:\n  f()\n  """\n  api_key = "${hex}"`],
  ['settings in a long string', `CONFIG = """\napi_key: ${hex}\n"""`],
  ['a key below a Badge', `import { Badge } from "ui";\nconst API_KEY = "${hex}";`],
  ['a key beside another index', `indexName: "docs", apiKey: "${fill('{b36}')}"`],
  ['a key near a word that is also a service', `amplitude = 0.5\napi_key = "${hex}"`],
  ['a definition below another', `#define SAMPLES 64\n#define WIFI_PASSWORD "${hex}"`],
  [
    'code after a heading',
    `def f():\n  """Get.\n  Returns:\n  """\n  usage = 1\n  api_key = "${hex}"`,
  ],
  [
    'a key in the object after a Firebase config',
    `${firebase('')}new Model({ apiKey: "${google}" })`,
  ],
  ['a Google key alone', `apiKey: "${google}"`],
  ['a Gemini key beside a Firebase config', `${firebase('')}GEMINI_API_KEY=${google}`],
  ['a secret beside a search widget', `ALGOLIA_APP_ID=R2IYF7ETH7\nMAILER_API_KEY=${hex}`],
  ['the secret of an analytics service', `MIXPANEL_API_SECRET=${hex}`],
])('still blocks %s', (_, text) => {
  expect(seenIn(text)).toEqual([expect.stringMatching(/ (?:likely|certain)$/)]);
});

it('reads the unchanged lines around a key that is replaced', async () => {
  const repo = pullRequest([{ 'app.js': firebase(google) }], { 'app.js': firebase('') });
  expect(await verdictsOf(repo)).toEqual(['warning secrets/token app.js:2']);
});
