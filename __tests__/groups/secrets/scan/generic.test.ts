import { describe, expect, it } from 'vitest';
import { scanText } from '../../../../src/groups/secrets/scan/scan.js';
import { base64, fill } from '../../../support/credentials.js';
import { seenIn } from '../support.js';

const value = fill('{b32}');

describe('a random value under a secret-like name', () => {
  it.each([
    'const apiKey = "§";',
    'const apiKey: string = `§`;',
    'const clientSecret =\n  "§";',
    'var authToken string = "§"',
    'token := "§"',
    'var jwtSecret = []byte("§")',
    'let api_key = String::from("§");',
    'const secret = Buffer.from("§");',
    'var secretKey = Encoding.UTF8.GetBytes("§");',
    'const API_KEY: &\'static str = "§";',
    'static const char api_secret[] = "§";',
    '#define API_TOKEN "§"',
    'SECRET_KEY = b"§"',
    "'api_key' => '§',",
    "ENV['SESSION_SECRET'] = '§'",
    '{"access_token":"§","expires":3600}',
    '"{\\"apiKey\\":\\"§\\"}"',
    'export DB_PASSWORD=§ # production',
    'signing-key: §',
    'secret_key_base: >-\n  §',
    'spring.datasource.password=§',
    '- name: API_TOKEN\n  value: §',
    '{ "name": "API_TOKEN", "value": "§" }',
    'variable "api_token" {\n  type    = string\n  default = "§"\n}',
    '<password>§</password>',
    '<add key="ApiKey" value="§" />',
    'client.setApiKey("§");',
    'headers.set("X-Api-Key", "§");',
    'os.getenv("API_KEY", "§")',
    'const key = process.env.API_KEY || "§";',
    'TOKEN=${API_TOKEN:-§}',
    'ENV API_TOKEN §',
    'deploy --api-key § --force',
    'deploy --token=§ --force',
    'curl -H "Authorization: Bearer §" https://api.acme.io',
    'Authorization: Token §',
    'https://api.acme.io/v1?api_key=§&page=1',
    '//registry.acme.io/:_authToken=§',
    'if (token === "§") {',
    'a.b=1,t.apiKey="§",t.c=function(){}',
    'API_KEY_PROD_2=§',
    'machine api.acme.io login ci password §',
    '<add key="API_TOKEN" value="§" />',
    '- key: DB_PASSWORD\n  value: §',
    '{ "ParameterKey": "DBPassword", "ParameterValue": "§" }',
    'args: ["--token", "§"]',
    'storePassword "§" // release',
    'Authorization: acmev1 §',
    'API_TOKEN ::= §',
    'override API_TOKEN += §',
    'export API_TOKEN ?= §',
    '$apiToken .= "§";',
    "$config['api_token'] ??= '§';",
    "define( 'DB_PASSWORD', '§' );",
    "putenv('API_TOKEN=§');",
    "'secret' => env('PUSHER_SECRET', '§'),",
    '$token = <<<EOT\n§\nEOT;',
    '@api_token ||= "§"',
    'api_token <- "§"',
    'API_TOKEN = """§"""',
    "export API_TOKEN=$'§'",
    ': "${API_TOKEN:=§}"',
    'set -gx API_TOKEN §',
    'setx API_TOKEN "§"',
    '$env:API_TOKEN = "§"',
    '$password = ConvertTo-SecureString "§" -AsPlainText',
    'kubectl create secret generic db --from-literal=password=§',
    'npm config set //npm.acme.io/:_authToken §',
    'DEPLOY_PAT=§',
    'DB_PW=§',
    'client.pw = "§"',
    'requirepass §',
    "  storePassword '§'",
    'buildConfigField "String", "API_KEY", "\\"§\\""',
    'public string ApiKey { get; set; } = "§";',
    '<apiToken>\n  §\n</apiToken>',
    '<password><![CDATA[§]]></password>',
    '<string name="api_key" translatable="false">§</string>',
    '<key>API_KEY</key>\n\t<string>§</string>',
    '<name>fs.store.secret.key</name>\n  <value>§</value>',
    '<property name="password">\n  <value>§</value>\n</property>',
    '<meta-data android:name="io.acme.API_KEY" android:value="§" />',
    'curl -H "Authorization: Api-Token §" https://api.acme.io',
  ])('is found in %j', (form) => {
    expect(scanText(form.replace('§', value))).toMatchObject([
      { kind: 'generic', value, confidence: 'likely' },
    ]);
  });

  it.each(['{h32}', '{h64}', '{s43}=', '{l24}', '{a28}', '{uuid}', 'acme_live_{b24}'])(
    'is found in the shape %s',
    (template) => {
      expect(seenIn(`api_key: "${fill(template)}"`)).toEqual(['generic likely']);
    },
  );

  it.each([
    ['DB_PASSWORD=§', '{b5}#{b4}&{b4}!'],
    ['docker run -e POSTGRES_PASSWORD=§ postgres', '{b10}!{b10}'],
    ['<password>§</password>', '{b10}!{b10}'],
    ['password: "§"', '{b5}({b4}];{b4}'],
    ["SECRET_KEY = '§'", '{l9}(#{l8}=+{l9})%{l9}@!{l7}'],
    ["SECRET_KEY = '§'", '{l20}$({l3}#{l25}'],
    ["SECRET_KEY = '§'", 'django-insecure-(#{l20}^{l27}'],
    ["api_key = '§'", '+{b38}+'],
  ])('keeps its punctuation in %s', (form, template) => {
    const password = fill(template);
    expect(scanText(form.replace('§', () => password))).toMatchObject([
      { value: password, confidence: 'likely' },
    ]);
  });

  it('is judged by the text inside its base64', () => {
    expect(seenIn(`password: ${base64(fill('{b18}'))}`)).toEqual(['generic likely']);
    expect(seenIn(`Authorization: Basic ${base64(`ci:${value}`)}`)).toEqual(['generic likely']);
    expect(seenIn(`password: ${base64('my-database-password')}`)).toEqual([]);
    expect(seenIn(`Authorization: Basic ${base64('Aladdin:open sesame')}`)).toEqual([]);
  });
});

describe('a name is judged by what it finally names', () => {
  it.each([
    'NEXT_AUTH_SECRET',
    'AZURE_SEARCH_ADMIN_KEY',
    'REDIS_CACHE_PASSWORD',
    'TURBO_CACHE_TOKEN',
    'AZURE_SEARCH_API_KEY',
    'VITE_SUPABASE_SERVICE_ROLE_KEY',
    'CSRF_SECRET',
    'GPG_PASSPHRASE',
    'GPG_PRIVATE_KEY',
    'PAGE_ACCESS_TOKEN',
    'syncApiKey',
    'pub_sub_password',
    'S3_PUBLIC_BUCKET_SECRET',
    'NEXT_PUBLIC_API_SECRET',
    'EMAIL_VERIFICATION_SECRET',
  ])('blocks %s', (name) => {
    expect(seenIn(`${name} = "${value}"`)).toEqual(['generic likely']);
  });

  it.each(['VITE_API_KEY', 'searchApiKey', 'MOCK_SERVER_PASSWORD'])('doubts %s', (name) => {
    expect(scanText(`${name} = "${value}"`)).toMatchObject([
      { confidence: 'possible', note: expect.any(String) },
    ]);
  });

  it.each([
    'REDIS_CACHE_KEY',
    'AUTH_CSRF_TOKEN',
    'publicSigningKey',
    'nextForwardToken',
    'fake_api_key',
    'hashedPassword',
  ])('passes %s', (name) => {
    expect(seenIn(`${name} = "${value}"`)).toEqual([]);
  });
});

it.each([
  ['a short value', `api_token = "${fill('k7{l10}x4')}"`],
  ['a number', `api_token = "${'8305729461'}740295"`],
  ['a chosen password with a stock word in it', `password = "${'Compass'}2031!"`],
  ['a token of an unknown vendor', `connect("${fill('acme_sk_{l32}')}")`],
  ['a long random part after any prefix', `connect("${fill('acm_{b40}')}")`],
  ['a known prefix in a new format', `connect("${fill('shpat_{b38}')}")`],
  ['a password that a person chose', `password = "${'Sunflower'}2031!"`],
  ['a name that only hints', `key = "${value}"`],
  ['what may be an id', `token: "${fill('{uuid}')}"`],
  ['the token of a shared link', `https://files.acme.io/a.pdf?token=${value}`],
])('only suspects %s', (_, text) => {
  expect(seenIn(text)).toEqual(['generic possible']);
});

describe('what stays quiet', () => {
  it.each([
    // Placeholders and vendors' examples
    'api_key = "your-api-key-goes-here-1234"',
    'api_key = "<INSERT_API_KEY_2024>"',
    'token = "0123456789abcdef0123456789abcdef"',
    'token = "a1b2c3d4e5f6a1b2c3d4e5f6a1b2c3d4"',
    'secret = "00000000-0000-0000-0000-000000000000"',
    'api_key = "123e4567-e89b-12d3-a456-426614174000"',
    `api_key = "${fill('{h8}-{h4}-{h4}-{h4}')}-1a1a1a1a1a1a"`,
    `token = "${fill('{l9}')}mnbvcxz${fill('{l8}')}"`,
    'token = "lkjsdfoiwerjklsdfkjwe"',
    'AWS_ACCESS_KEY_ID=AKIAIOSFODNN7EXAMPLE',
    'AWS_SECRET_ACCESS_KEY=wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY',
    'GITHUB_TOKEN=ghp_1234567890abcdefghijklmnopqrstuvwxyz',
    'xoxb-1234567890-1234567890-AbCdEfGhIjKlMnOpQrStUvWx',
    'https://hooks.slack.com/services/T00000000/B00000000/XXXXXXXXXXXXXXXXXXXXXXXX',
    'glpat-your-personal-access-token',
    `sk_test_${'4eC39HqLyjWD'}arjtT1zdp7dc`,
    `ghp_${'16C7e42F292c6912E7710c8'}38347Ae178B4a`,
    `AccountKey=Eby8vdM02xNOcqFl${fill('{s70}')}==`,
    // References
    'token: ${{ secrets.DEPLOY_TOKEN_V2 }}',
    'password: "{{vault_db_pw_2024}}"',
    'DB_PASSWORD=$DB_PW_V2',
    'password = "Zq7x9_$(DB_PW2)_k4"',
    'password = "Zq7x9_${i}_k4Jw"',
    'password = f"Zq7_{user_id}_9x"',
    'password = process.env.DB_PW_2024;',
    'private_key: ed25519.Ed25519PrivateKey',
    'const token = await getS3V4Token(x509Cert);',
    'secret: arn:aws:secretsmanager:eu-west-1:481516234200:secret:db-Xk3Lp9',
    'private_key: /etc/ssl/x509/srv01_2024.key',
    `variable "api_token" {}\nvariable "zone" {\n  default = "${value}"\n}`,
    // Identifiers and prose
    'tokenType = "HTMLDivElementV2Wrapper"',
    'DEL_KEY = "NL80211_CMD_DEL_KEY"',
    'key: "settings.oauth2.pkce.s256Label"',
    "['PKPaymentPass', 'PKPaymentRequest']",
    'password: "Mot de passe oublié ?"',
    'authorizations: Palautusvaltuutukset',
    'confirm_password: "Wachtwoordbevestiging:"',
    'api_key: rajapintavaltuutusavain',
    'password: "パスワードを入力してください"',
    'const PASSWORD = "^(?=.*[a-z])(?=.*[0-9]).{8,64}$";',
    'apiKeyAlphabet = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"',
    '"jsonwebtoken": "9.0.2-beta.14"',
    '"@octokit/auth-token": "npm:@acme/auth-token@5.1.2"',
    // Hashes, ids and public keys
    `"integrity": "sha512-${fill('{s86}')}=="`,
    `password: "$2b$12$${fill('{b53}')}"`,
    `uses: google-github-actions/auth@${fill('{h40}')}`,
    `key: ${fill('{h40}')}`,
    `"src/auth/token.ts": "${fill('{h64}')}"`,
    `cacheKey: "${value}"`,
    `secret_id = "${value}"`,
    `public_key = "${fill('{s43}')}="`,
    `PublicKeyToken=${fill('{h16}')}`,
    `nextPageToken: "${value}"`,
    `STRIPE_KEY=pk_live_${value}`,
    `NEXT_PUBLIC_MAP_KEY=${value}`,
    `token: "0x${fill('{h40}')}"`,
    `algolia: {\n  appId: "R2IYF7ETH7",\n  apiKey: "${fill('{h32}')}",`,
    `https://codecov.io/gh/acme/shop/graph/badge.svg?token=${fill('{L20}')}`,
    `<script data-cf-beacon='{"token": "${fill('{h32}')}"}'>`,
    `"id": "${fill('evt_{b24}')}"`,
    `"request_id": "${fill('req_{b40}')}"`,
    `import "./assets/${fill('chunk_{b40}')}.js"`,
    '"pkcs12KeyPass": pkcs12KeyPass,',
    "'password' => 'required|min:16|secure_password',",
    `https://files.acme.io/o/a.svg?alt=media&token=${fill('{uuid}')}`,
    `<span class="token">${fill('{h40}')}</span>`,
    'BSAFE_TLS12_AES256_GCM_SHA384_X',
    // Local development
    'POSTGRES_PASSWORD: postgres',
    'MYSQL_ROOT_PASSWORD=my-secret-pw',
    'SA_PASSWORD: "P@ssw0rd123!"',
    'password = "admin12345"',
  ])('%j', (text) => {
    expect(seenIn(text)).toEqual([]);
  });
});

it('is quick with a long run of digits inside a name', () => {
  const before = process.cpuUsage();
  scanText(`key${'1'.repeat(30)}a = "${value}"`);
  expect(process.cpuUsage(before).user).toBeLessThan(1_000_000);
});
