import { UserError } from '../../support/errors.js';
import { runProgram } from '../../support/program.js';

interface Login {
  readonly apiUrl: string;
  readonly token: string;
}

interface Sought {
  readonly apiUrl: string;
  readonly host: string;
  readonly token: string | undefined;
  readonly howToGet: string;
}

const DOT_COM = 'github.com';
/** The GitHub CLI would answer with one of these for a host that it has never heard of. */
const AMBIENT_TOKEN = /^(?:GH|GITHUB)_(?:ENTERPRISE_)?TOKEN$/;

/** The API of the server at a web address. */
export function apiUrlOf(webUrl: string): string {
  const { host, origin } = new URL(webUrl);
  const site = host.replace(/^www\./, '');
  return site === DOT_COM || site.endsWith('.ghe.com') ? `https://api.${site}` : `${origin}/api/v3`;
}

async function storedToken(host: string): Promise<string | undefined> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !AMBIENT_TOKEN.test(name)),
  );
  const args = ['auth', 'token', '--hostname', host];
  const answer = await runProgram('gh', args, { env }).catch(() => undefined);
  return answer?.code === 0 ? answer.stdout.trim() : undefined;
}

/**
 * A remote can name any host, so a token from the environment goes only to github.com, or to the
 * API that the environment itself names. Any other host needs the GitHub CLI's login for it.
 */
export async function lookForLogin(webUrl: string): Promise<Sought> {
  const { GITHUB_API_URL: named, GH_TOKEN, GITHUB_TOKEN } = process.env;
  const apiUrl = named || apiUrlOf(webUrl);
  if (!URL.canParse(apiUrl)) {
    throw new UserError('GITHUB_API_URL is not an address.', 'Correct it, or unset it.');
  }
  const host = new URL(apiUrl).host.replace(/^api\.(?=github\.com$|.+\.ghe\.com$)/, '');
  const meant = Boolean(named) || host === DOT_COM;
  const token = (meant && (GH_TOKEN || GITHUB_TOKEN)?.trim()) || (await storedToken(host));
  const setting = meant ? 'GH_TOKEN' : `GITHUB_API_URL to ${apiUrl} and GH_TOKEN to a token for it`;
  const howToGet = `Run \`gh auth login --hostname ${host}\`, or set ${setting}.`;
  return { apiUrl, host, token: token || undefined, howToGet };
}

export async function findLogin(webUrl: string): Promise<Login> {
  const { apiUrl, host, token, howToGet } = await lookForLogin(webUrl);
  if (token) return { apiUrl, token };
  throw new UserError(`There is no token for ${host}.`, howToGet);
}
