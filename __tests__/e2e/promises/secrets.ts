import { base64, fill, madeUpJwt, madeUpPem, madeUpToken } from '../../support/credentials.js';
import { Repo } from '../../support/repo.js';

const GITLEAKS = `[[rules]]
id = "shop-key"
regex = '''shopkey-[a-z0-9]{24}'''
`;

/** One secret of each kind, in a file named after it. Short values are hashed in another way. */
export function repoWithSecrets(): Repo {
  const repo = Repo.create({ '.gitleaks.toml': GITLEAKS }).branch('feat/connect');
  repo.commit('feat: connect the services', {
    'src/token.js': `connect('${madeUpToken('github-token')}');\n`,
    'src/short-token.js': `connect('${madeUpToken('aws-access-key-id')}');\n`,
    'src/wrapped-token.js': `connect('${base64(madeUpToken('slack-bot-token'))}');\n`,
    'src/private-key.txt': madeUpPem(),
    'src/jwt.js': `connect('${madeUpJwt()}');\n`,
    'src/connection-string.js': `connect('postgres://shop:${fill('{b18}')}@db.acme.io/shop');\n`,
    'src/generic.js': `const api_key = '${fill('{b32}')}';\n`,
    'src/custom.js': `connect('shopkey-${fill('{l24}')}');\n`,
    '.env': 'DB_PASSWORD=marmalade\n',
  });
  return repo;
}
