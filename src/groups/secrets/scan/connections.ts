import { type Confidence, mergeSpans, type Recognised } from './match.js';
import { gradePassword } from './passwords.js';
import { isRandom } from './randomness.js';

interface Form {
  /** What a finding calls it, if not a password in a connection string. */
  readonly name?: string;
  /** One of them is in every match. A short one with a rare first character is found fastest. */
  readonly keywords: readonly string[];
  /** Has the group `password`, and `host` if the form names one. */
  readonly pattern: RegExp;
}

const HOST_SETTING = String.raw`\b(?:server|data source|host)=(?:tcp:)?(?<host>[^\s;,:\\]{1,255})`;
const LATER = String.raw`[;,:\\ ][^\n]{0,500}?`;
const PASSWORD_SETTING = /(?:password|pwd)=(?<=[; ]\w{3,8}=)(?<password>[^\s;"'`<]{1,256})/.source;
const IDENTIFIED_BY = String.raw`IDENTIFIED (?:WITH \w{1,40} )?BY`;
const USER_PASSWORD = String.raw`(?:USER|ROLE|LOGIN) \S{1,100} (?:[A-Z]{1,12} ){0,8}PASSWORD(?: =)?`;
/** A password that is already hashed is not one. */
const SQL_STRING = String.raw`'(?!md5|SCRAM-|\*)(?<password>[^\s']{1,256})'`;

const FORMS: readonly Form[] = [
  {
    // scheme://user:password@host. A port followed by a query is not a password.
    keywords: ['://'],
    pattern:
      /:\/\/[^\s/:"'`<>]{0,100}:(?!\d+[?#,;)])(?<password>[^\s/"'`<>\\]{1,256})@(?<host>[\w.${}[\]%-]{1,255})/dg,
  },
  {
    // Only for these hosts: elsewhere, as in a Sentry DSN, a random user name is public.
    name: 'Token in a git URL',
    keywords: ['@githu', '@dev.a'],
    pattern:
      /:\/\/(?<password>[A-Za-z\d]{40,84})(?::x-oauth-basic|:)?@(?<host>github\.com|dev\.azure\.com)/dg,
  },
  {
    // A link that can only read is made to be handed out.
    name: 'Azure shared access signature that can write',
    keywords: ['&sig='],
    pattern:
      /&sig=(?<=\bsp=[a-z]{0,12}[acdw][a-z]{0,12}&[^\s"']{0,400}?sig=)(?<password>[A-Za-z\d%/+]{43,80}=?)/dg,
  },
  {
    // Go's MySQL driver: user:password@tcp(host).
    keywords: ['@tcp('],
    pattern: /@tcp\((?<=\w:(?<password>[^\s:"'`]{1,256})@tcp\()(?<host>[^:)\s]{0,255})/dg,
  },
  {
    keywords: ['jdbc:o'],
    pattern:
      /jdbc:oracle:\w{1,8}:\w{1,100}\/(?<password>[^\s@"']{1,256})@\/{0,2}(?<host>[\w.-]{1,255})/dg,
  },
  {
    // ADO.NET, ODBC and libpq: a host, and later on the line a password.
    keywords: ['word=', 'wd=', 'WORD=', 'WD='],
    pattern: new RegExp(`${PASSWORD_SETTING}(?<=${HOST_SETTING}${LATER})`, 'dgi'),
  },
  {
    keywords: ['word='],
    pattern:
      /password=(?<=:\/\/(?<host>[\w.-]{1,255})[:/?][^\s"']{0,500}?(?<=[?&;])password=)(?<password>[^\s&;"'`<]{1,256})/dg,
  },
  {
    keywords: ['curl '],
    pattern:
      / -(?:u|-user)[ =]["']?[^\s:"']{1,100}:(?<password>[^\s"']{1,256})(?=[^\n]{0,300}?:\/\/(?<host>[\w.-]{1,255})|)/dg,
  },
  {
    name: 'Password in an SQL statement',
    keywords: ['FIED ', 'WORD '],
    pattern: new RegExp(`(?:${IDENTIFIED_BY}|${USER_PASSWORD}) ${SQL_STRING}`, 'dg'),
  },
];

/** This machine, or a name without a dot, which is a container next to it. */
const LOCAL_HOST =
  /^(?:[\w-]*|127\.[\d.]+|0\.0\.0\.0|\[.*|\(local.*|\.|.*\.localhost|host\.docker\.internal)$/i;
const SAMPLE_HOST =
  /(?:^|\.)(?:example|test|invalid|(?:my|your|some)?-?(?:host|domain|server))(?:\.\w+)?$|[${%]/i;

function grade(password: string, host: string | undefined): Confidence | undefined {
  const confidence = gradePassword(password);
  if (!confidence || host === undefined) return confidence;
  if (LOCAL_HOST.test(host)) return isRandom(password) ? 'possible' : undefined;
  if (SAMPLE_HOST.test(host)) return confidence === 'likely' ? confidence : undefined;
  // A real host makes a password that a person chose as telling as a generated one.
  return 'likely';
}

function findForm(text: string, form: Form): Recognised[] {
  const { pattern, name = 'Password in a connection string' } = form;
  return [...text.matchAll(pattern)].map(({ groups = {}, indices }) => {
    const value = groups.password ?? '';
    const [start = 0, end = 0] = indices?.groups?.password ?? [];
    const confidence = grade(value, groups.host);
    if (!confidence) return { start, end };
    const kind = 'connection-string';
    return { kind, detector: kind, name, value, start, end, confidence };
  });
}

/** Finds the passwords in URLs and other connection strings. */
export function findConnections(text: string): Recognised[] {
  const forms = FORMS.filter(({ keywords }) => keywords.some((word) => text.includes(word)));
  return mergeSpans(...forms.map((form) => findForm(text, form)));
}
