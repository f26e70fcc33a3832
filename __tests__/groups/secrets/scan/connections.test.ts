import { expect, it } from 'vitest';
import { scanText } from '../../../../src/groups/secrets/scan/scan.js';
import { fill } from '../../../support/credentials.js';
import { seenIn } from '../support.js';

const password = fill('{b14}');

it.each([
  'postgres://app:§@db.acme.io:5432/shop',
  'mongodb+srv://app:§@cluster0.ab1cd.mongodb.net/shop?w=majority',
  'redis://:§@10.4.2.7:6379',
  'amqps://app:§@db.example.com',
  'postgres://app:§@${DB_HOST}/shop',
  'app:§@tcp(db.acme.io:3306)/shop',
  'jdbc:oracle:thin:app/§@//db.acme.io:1521/shop',
  'jdbc:mysql://db.acme.io/shop?user=app&password=§',
  'Server=tcp:db.acme.io,1433;User Id=app;Password=§;Encrypt=true',
  'host=db.acme.io user=app password=§ sslmode=require',
  'curl -u app:§ https://api.acme.io',
  "curl --user app:'§' https://api.acme.io",
  'curl -su :§ https://api.acme.io',
  'curl https://api.acme.io/v1/charges \\\n  -u §:',
  'curl --user §:X https://api.acme.io',
  'mysql -h db.acme.io -u app -p§ shop',
  'mysqldump -h db.acme.io \\\n  -p§ shop',
  'User ID=sa;Password=§;Host=db.acme.io',
  "create user app with password '§';",
  'sshpass -p § ssh ci@acme.io',
  'redis-cli -h cache.acme.io -a § ping',
  'docker login -u ci -p § registry.acme.io',
  'echo § | docker login -u ci --password-stdin',
  'BUNDLE_GEMS__ACME__IO: ci:§',
  "CREATE ROLE app WITH LOGIN ENCRYPTED PASSWORD '§';",
  "CREATE LOGIN app WITH PASSWORD = '§';",
  "ALTER USER 'app'@'%' IDENTIFIED WITH mysql_native_password BY '§';",
])('finds the password in %s', (form) => {
  expect(scanText(`"${form.replace('§', password)}"`)).toMatchObject([
    { kind: 'connection-string', value: password, confidence: 'likely' },
  ]);
});

it.each(['Sunflower2031', 'Football2019!', 'Tr0ub4dor%263', 'k9@Lm2xQ7zP'])(
  'believes the password %s on a real host',
  (chosen) => {
    expect(scanText(`mysql://app:${chosen}@db.acme.io/shop`)).toMatchObject([
      { value: chosen, confidence: 'likely' },
    ]);
  },
);

it.each([
  ['https://§@github.com/acme/shop.git', '{h40}'],
  ['https://§:x-oauth-basic@github.com/acme/shop.git', '{h40}'],
  ['https://§@dev.azure.com/acme/_git/shop', '{t52}'],
  ['https://acme.blob.core.windows.net/a?sv=2022-11-02&sp=rwl&sig=§', '{b20}%2B{b22}%3D'],
  ['?sp=racwd&se=2031-01-01T00:00:00Z&sr=c&sig=§', '{s43}='],
])('finds the token in %s', (form, template) => {
  const value = fill(template);
  expect(scanText(form.replace('§', value))).toMatchObject([{ value, confidence: 'likely' }]);
});

it.each(['Passw0rd2031!', 'SuperSecret2031', 'Compass2031', 'my_secret_sauce', 'marmalade'])(
  'warns of the weak password %s on a real host',
  (chosen) => {
    expect(seenIn(`postgres://app:${chosen}@db.acme.io/shop`)).toEqual([
      'connection-string possible',
    ]);
  },
);

it('only suspects a generated password on a local host', () => {
  expect(seenIn(`postgres://app:${fill('{b24}')}@db/shop`)).toEqual(['connection-string possible']);
});

it.each([
  'postgres://postgres:postgres@localhost:5432/shop',
  `postgres://app:${password}@127.0.0.1/shop`,
  'mysql://app:Sunflower2031@db:3306/shop',
  `Server=localhost;User Id=sa;Password=${password};`,
  'postgres://user:password@db.acme.io/shop',
  'postgres://user:pass123@db.acme.io/shop',
  'postgres://app:${DB_PASSWORD}@db.acme.io/shop',
  'postgres://app:{pw_2}@db.acme.io/shop',
  'postgres://%s:%s@db.acme.io/shop',
  'https://jane:Sunflower2031@example.com',
  'https://acme.io:8443?mail=jane1984@acme.io',
  `https://${fill('{h40}')}@o1.ingest.sentry.io/42`,
  `https://acme.blob.core.windows.net/a?sv=2022-11-02&sp=rl&sig=${fill('{b43}')}%3D`,
  "CREATE USER app IDENTIFIED BY 'password';",
  `CREATE ROLE app PASSWORD 'md5${fill('{h32}')}';`,
  'postgres://app:your_db_password@db.acme.io/shop',
  'curl -u $API_KEY: https://api.acme.io',
  'curl -u admin: https://api.acme.io',
  'mysql -u root -p shop_2031',
  'docker run --name mysql -p3306:3306 mysql',
  'docker run --name mongo -p 27017:27017 mongo',
  `docker compose -f mongo.yml -p ci-${fill('{h12}')} up`,
  `curl -u pk_test_${fill('{b24}')}: https://api.acme.io`,
  'ssh://git@github.com:acme/shop.git',
  `docker://node:20@sha256:${fill('{h64}')}`,
  'curl https://acme.io | docker run -u 1000:1000 app',
])('is quiet about %s', (text) => {
  expect(seenIn(text)).toEqual([]);
});
