// Where connection strings and commands have a password, without a name that says so.

export interface Form {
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

const ARGUMENT = String.raw`(?<password>[^\s"']{1,256})`;
/** Up to the end of the command, through continued lines. */
const ARGUMENTS = String.raw`(?:[^\n|;&]|(?<=\\)\n){0,300}`;
const CURL_USER = / -(?:[A-Za-z]{0,4}u|-user)(?:=| {0,4})["']?/.source;
/** Commands whose flag for a password is too short to tell by its name. */
const PASSWORD_FLAGS = {
  'docker login': '-p ',
  mongo: '-p ',
  mysql: '-p',
  'redis-cli': '-a ',
  sqlcmd: '-P ',
  sshpass: '-p ?',
};

export const FORMS: readonly Form[] = [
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
      /:\/\/(?<password>[A-Za-z\d]{32,84})(?::x-oauth-basic|:)?@(?<host>github\.com|dev\.azure\.com)/dg,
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
    keywords: ['word=', 'wd='],
    pattern: new RegExp(`${PASSWORD_SETTING}(?=;[^\\n]{0,300}?${HOST_SETTING})`, 'dgi'),
  },
  {
    keywords: ['word='],
    pattern:
      /password=(?<=:\/\/(?<host>[\w.-]{1,255})[:/?][^\s"']{0,500}?(?<=[?&;])password=)(?<password>[^\s&;"'`<]{1,256})/dg,
  },
  {
    // An API that takes its key as the user name, with no password or one that it ignores.
    name: 'Key in a curl command',
    keywords: ['curl'],
    pattern: new RegExp(
      String.raw`${CURL_USER}(?!pk_(?:test|live)_)(?<password>[^\s:"']{10,256}):(?:[Xx]|api_token|x-oauth-basic)?(?![^\s"'])`,
      'dg',
    ),
  },
  {
    keywords: ['curl'],
    pattern: new RegExp(
      String.raw`${CURL_USER}[^\s:"']{0,100}:(?:["'](?!\s))?${ARGUMENT}(?=[^\n]{0,300}?://(?<host>[\w.-]{1,255})|)`,
      'dg',
    ),
  },
  ...Object.entries(PASSWORD_FLAGS).map(([command, flag]) => ({
    name: 'Password in a command',
    keywords: [command],
    pattern: new RegExp(
      String.raw`(?<=^|bin/|[\s"'(])${command}(?:dump|admin|sh|restore)?(?= )${ARGUMENTS}? ${flag}["']?${ARGUMENT}`,
      'dg',
    ),
  })),
  {
    name: 'Password in a command',
    keywords: ['-stdin'],
    pattern: new RegExp(
      String.raw`\becho (?:-n )?["']?${ARGUMENT}["']? ?\|[^\n|]{0,200}?--password-stdin`,
      'dg',
    ),
  },
  {
    // Bundler keeps the login for a gem server under the server's name.
    name: 'Login for a gem server',
    keywords: ['BUNDLE_'],
    pattern:
      /\bBUNDLE_[A-Z\d_]{1,80}__(?:COM|IO|NET|ORG|DEV)(?: ?= ?|: )["']?[\w.-]{1,100}:(?<password>[^\s"'/]{1,256})/dg,
  },
  {
    name: 'Password in an SQL statement',
    keywords: ['FIED ', 'WORD ', "ed by '", "word '"],
    pattern: new RegExp(`(?:${IDENTIFIED_BY}|${USER_PASSWORD}) ${SQL_STRING}`, 'dgi'),
  },
];
