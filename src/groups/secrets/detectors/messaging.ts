import { startsWithSnowflake } from './checksums.js';
import { assigned, type Detector, token, UUID } from './detector.js';

// biome-ignore format: a table reads best with one detector a line
export const messaging: readonly Detector[] = [
  token('slack-bot-token', 'Slack bot token', 'xoxb-', /(?:\d{8,14}-){1,2}[A-Za-z\d]{18,40}/),
  token('slack-user-token', 'Slack user token', 'xoxp- xoxs- xoxo- xoxc-', /(?:\d{1,14}-){2,3}[A-Za-z\d]{10,64}/),
  token('slack-app-token', 'Slack app-level token', 'xapp-', /\d-[A-Z\d]{9,12}-\d{10,14}-[A-Za-z\d]{32,64}/),
  token('slack-workspace-token', 'Slack workspace token', 'xoxa- xoxr-', /(?:\d{1,14}-){0,4}[A-Za-z\d]{16,64}/),
  token('slack-rotating-token', 'Slack configuration or refresh token', 'xoxe- xoxe.xoxp- xoxe.xoxb-', /\d-[A-Za-z\d]{100,250}/),
  token('slack-webhook', 'Slack webhook URL', 'hooks.slack.com/services/ hooks.slack.com/workflows/ hooks.slack.com/triggers/', /(?:[A-Z\d]{8,20}\/){2,3}[A-Za-z\d]{22,32}/),
  assigned('slack-signing-secret', 'Slack signing or client secret', /slack.*secret/, /[\da-f]{32}/),
  token('discord-webhook', 'Discord webhook URL', 'discord.com/api/webhooks/ discordapp.com/api/webhooks/', /\d{17,20}\/[\w-]{60,80}/),
  token('discord-bot-token', 'Discord bot token', 'MT Mj Mz ND NT Nj Nz OD OT', /[A-Za-z\d]{22,25}\.[\w-]{6}\.[\w-]{27,40}/, { verify: startsWithSnowflake }),
  assigned('discord-secret', 'Discord client secret', /discord.*secret/, /[\w-]{32}/),
  token('telegram-bot-token', 'Telegram bot token', ':AA', /[\w-]{32,33}/, { lead: /(?:bot)?\d{8,10}/ }),
  token('teams-webhook', 'Microsoft Teams webhook URL', 'webhook.office.com/webhookb2/', /[\da-f@-]{73}\/IncomingWebhook\/[\da-f]{32}\/[\da-f-]{36}/),
  token('feishu-webhook', 'Feishu or Lark webhook URL', 'open.feishu.cn/open-apis/bot/v2/hook/ open.larksuite.com/open-apis/bot/v2/hook/', UUID),
  token('dingtalk-webhook', 'DingTalk webhook URL', 'oapi.dingtalk.com/robot/send?access_token=', /[\da-f]{64}/),
  token('twilio-key', 'Twilio API key', 'SK', /[\da-f]{32}/),
  assigned('twilio-token', 'Twilio auth token', /twilio/, /[\da-f]{32}/),
  token('sendgrid-key', 'SendGrid API key', 'SG.', /[\w-]{22}\.[\w-]{43}/),
  assigned('mailgun-key', 'Mailgun API key', /mailgun/, /key-[a-z\d]{32}|[\da-f]{32}-[\da-f]{8}-[\da-f]{8}/),
  token('mailchimp-key', 'Mailchimp API key', '-us', /\d{1,2}/, { lead: /[\da-f]{32}/ }),
  token('brevo-key', 'Brevo API or SMTP key', 'xkeysib- xsmtpsib-', /[\da-f]{64}-[A-Za-z\d]{16}/),
  token('resend-key', 'Resend API key', 're_', /[A-Za-z\d]{8}_[A-Za-z\d]{24}/),
  token('mailersend-token', 'MailerSend token', 'mlsn.', /[\da-f]{64}/),
  assigned('postmark-token', 'Postmark token', /postmark/, UUID),
  token('onesignal-key', 'OneSignal API key', 'os_v2_app_ os_v2_org_', /[a-z2-7]{80,120}/),
  token('matrix-token', 'Matrix access token', 'syt_', /[A-Za-z\d]{2,100}_[A-Za-z]{20}_[A-Za-z\d]{6}/),
];
