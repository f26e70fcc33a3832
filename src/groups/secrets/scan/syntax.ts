// How languages and formats write a name and its value, as parts of one regular expression. The
// scan sees only pieces of files, in any language, so no parser would do.

import { anyOf, phraseList } from '../../../support/word-list.js';

const QUOTE = String.raw`\\{0,3}["'\x60]`;
const CLOSE = String.raw`(?:${QUOTE})?\]?`;
const GAP = String.raw`[ \t]{0,40}`;
const SPACE = String.raw`\s{0,80}`;
const STRING_PREFIX = '[bru@$]?';
const BEFORE_QUOTE = `(?=${STRING_PREFIX}${QUOTE})`;
/** `: string`, `: &'static str`, Go's ` string`, C's `[]` or C#'s `{ get; }`, before the `=`. */
const TYPE = String.raw`(?::${GAP}[\w&'<>[\]?|. ]{1,30}?| string| As String|\[\d{0,4}\]| \{ get;[\w; ]{0,20}\})?`;
/** Assignments of make, PHP, Ruby and R too, and comparisons. */
const OPERATOR = String.raw`(?:=>|<-|(?::{1,3}|\?{1,2}|\|\||[!+.])?={1,3}|:-?)`;

/** Calls that only change the type of their literal, as Go's `[]byte("…")` does. */
const CONVERTERS = anyOf(phraseList('[]byte, bytes, String::from, Buffer.from, new String'));
const WRAPPER = 'Secret(?:Str|String)?(?:::(?:new|from))?';
const ENCODER = String.raw`[\w.() ]{1,24}\.(?:GetBytes|encode)`;
const CONVERSION = String.raw`(?:(?:${CONVERTERS}|${WRAPPER}|${ENCODER})\(|ConvertTo-SecureString (?:-String )?)${BEFORE_QUOTE}`;
/** A string on the next line, a YAML block, or the first line of a here-document. */
const NEXT_LINE = String.raw`(?:\(?\n${GAP}${BEFORE_QUOTE}|(?:[|>]-?|<<[<~-]?["']?[A-Z]{2,20}["']?)\n${GAP})`;
const ELEMENT_TEXT = String.raw`${SPACE}(?:<!\[CDATA\[)?(?=[^\s<]{8,512}${SPACE}</)`;

/** Every way from the end of a name to the start of its value. */
const LINKS = [
  // name = value, "name": value, name => value, ${NAME:-value}
  `${CLOSE}${TYPE}${GAP}${OPERATOR}${GAP}(?:${NEXT_LINE}|${CONVERSION})?`,
  // setName("value"), define("name", "value"), env.NAME || "value", Gradle's "type", "name", "\"value\""
  String.raw`(?:\(|${QUOTE},(?<=(?:\(|["']String["'],|["']string["'],)\s{0,40}${QUOTE}[\w.-]{1,80}${QUOTE},)${SPACE}(?:["'](?=${QUOTE}))?|${CLOSE}\)? (?:\|\||\?\?|\?:|or|to)\s{1,40})${BEFORE_QUOTE}`,
  // <name>value</name>, <string name="name">value</string>, <key>name</key><string>value</string>
  String.raw`(?:(?:(?<=\b(?:name|key|id)=["'][\w.-]{1,80})["'](?: [\w:]{1,30}="[^"]{0,40}"){0,3}|</(?:key|name|param-name))?>(?:${SPACE}<(?:string|value|param-value)>)?)${ELEMENT_TEXT}`,
  // key="name" value="value", or `name:` and `value:` entries as in Kubernetes.
  String.raw`(?:${QUOTE})?,?\s{1,40}"?(?:android:|Parameter)?[Vv]alue"?${GAP}[=:]${GAP}`,
  // Terraform's variable "name" { default = "value" }
  String.raw`" \{[^{}]{0,400}?\sdefault${GAP}=${GAP}(?=")`,
  // ["--name", "value"]
  String.raw`(?<=["']--[\w-]{1,60})["'],${SPACE}${BEFORE_QUOTE}`,
  // --name value, ENV NAME value, Bearer value
  String.raw`(?<spaced>[ \t]{1,40})(?=["']?[\w+/.~-]{0,40}\d|["'])`,
];

/** Most values are words or short identifiers. Ruling them out here saves working out their names. */
const NOT_WORDS = String.raw`(?![A-Z]?[a-z._-]{1,16}(?:[A-Z][a-z._-]{2,16}){0,6}(?:[\s"'\x60,;()]|$))`;
/** A long string is judged whole: a generated key may start like a call, as in `ab(`. */
const LONG_STRING = String.raw`(?<=["'])(?=[^\s"'\x60]{32})`;
/** In an `Authorization` header. Vendors make up their own, such as `Api-Token` or `GenieKey`. */
const SCHEME = String.raw`(?:Bearer|Basic|Bot|OAuth|SSWS|[A-Za-z]{3,12}[Vv]\d|[A-Za-z-]{0,20}(?:[Tt]oken|[Kk]ey)(?:-v\d)?) `;
const OPENING = `${STRING_PREFIX}(?:""(?=")|''(?='))?(?<quote>${QUOTE})`;
const VALUE = String.raw`(?:${OPENING})?(?:${SCHEME})?(?:${LONG_STRING}|${NOT_WORDS})(?<value>[^\s"'\x60\\]{8,1024})`;

/** From within a name to the end of its value. Has the groups `ending`, `spaced`, `quote` and `value`. */
export const NAME_AND_VALUE = String.raw`(?<ending>[\w.-]{3,48})(?![\w.-])(?:${LINKS.join('|')})${VALUE}`;

/** Only these put a value after a name and a space; elsewhere that is prose. */
export const BEFORE_SPACED_NAME =
  /(?:^|\s)(?:ENV|ARG|#define|[Ss]et[Ee]nv|setx?(?: -\w{1,8}){0,2}|login \S+)\s+(?:\/\/[\w./-]+:)?$/;
