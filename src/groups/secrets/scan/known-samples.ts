/** A telling stretch of each credential that a vendor or a standard prints for everyone to copy. */
// biome-ignore format: one source a line
const PUBLISHED = [
  /* Stripe */ '4eC39HqLyjWD', 'BQokikJOvBiI', '26PHem9AhJZv', 'tR3PYbcVNZZ7', 'mkGsLqEW6SLn',
  /* GitHub */ '16C7e42F292c', '16c7e42f292c', '1B4a2e778383',
  /* Google */ 'DaGmWKa4JsXZ', 'DOCAbC123dEf',
  /* Azure's emulators */ 'Eby8vdM02xNO', 'C2y6yDjf5/R+',
  /* Slack */ 'pdFZKVeTuE8s',
  /* Telegram */ 'HdqTcvCH1vGW', 'FD39kkdpWt3y',
  /* Mailgun */ '3ax6xnjp29jd',
  /* Grafana */ 'yscW25imSKJI', 'iNValIdinVal',
  /* Supabase's local stack */ 'N7UND0UgjKTV',
  /* jwt.io and RFC 7519 */ 'SflKxwRJ', 'TJVA95Or', 'KMUFsIDT', 'dBjftJeZ',
  /* Google Authenticator */ 'JBSWY3DPEHPK',
  /* RFC 6749 */ '2YotnFZFEjr1', 'tGzv3JOkF0XG', '7Fjfp0ZBr1Kt', 'gX1fBat3bV',
  /* Tencent Cloud */ 'z8krbsJ5yKBZ', 'Gu5t9xGARNpq',
  /* The MD5 of nothing */ 'd41d8cd98f00',
  /* The first accounts of Hardhat and Anvil */ 'ac0974bec39a', '59c6995e998f', '5de4111afa1a', '7c852118294e',
  /* The UUIDs of documentation */ '123e4567-e89b', '550e8400-e29b', 'f47ac10b-58cc', '3fa85f64-5717',
];

export function isPublishedExample(value: string): boolean {
  return PUBLISHED.some((stretch) => value.includes(stretch));
}
