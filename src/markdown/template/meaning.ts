import type { FormSettings, PartName } from '../parts.js';

/** Letters and digits only, so that emoji, emphasis, numbering and accents make no difference. */
export function plainWords(text: string): string {
  return text
    .replace(/\]\([^()\s]*\)|:[a-z_]+:|<\/?[a-z]\w*>|\(s\)/gi, '')
    .normalize('NFD')
    .replace(/[\u0300-\u036f\ufe0f\u20e3]/g, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/^[\d ]+/, '')
    .trim();
}

/** Whole words in English, Spanish, Portuguese, French and German; then Chinese, Japanese and Korean. */
type Phrases = readonly [meaning: PartName | 'none', words: string, characters?: string];

// The first row that matches wins, so the specific comes before the general.
const PHRASES: readonly Phrases[] = [
  [
    'none',
    'check ?lists?|checkliste|(?:types?|kinds?|tipos?|art) (?:of|de|der|du)|(?:pr|change|request) (?:types?|category)|title|titulo|titre|titel|before (?:you )?(?:submit|merg|open|request)\\w*|thanks?|licen[sc]e|cla|ai|llm|contribut\\w+|guidelines?|reviewers?|lista de \\w+|liste de (?:controle|verification)|additional (?!tests?)\\w+|(?:other|more|extra) (?:info|comment|note|context)\\w*|adiciona(?:l|les|is)|supplementaires?|zusatzlich\\w*|weitere|alternatives?|expected|(?:docs?|documentation) (?:changes|updates?|pages?)|future|follow ups?|out of scope|known|rollback|revert|not (?:included|changed|do|done|covered)',
    '清单|清單|自查|检查项|类型|類型|性质|标题|其他|チェック|種類|タイトル|その他|補足|やらな|やっていな|環境|체크|유형|타입|종류|제목|기타|리뷰',
  ],
  ['changes', '^brief change ?log|^what changes|^how does (?:\\w+ ){1,3}(?:fix|solve|address)'],
  [
    'breaking',
    'breaking|bc breaks?|backwards? (?:in)?compatib\\w+|incompatib\\w+|inkompatib\\w+|ruptur[ae]s?|cassants?',
    '破坏性|破壞性|不兼容|破壊的|互換性|호환성|브레이킹',
  ],
  [
    'release-note',
    'release ?notes?|change ?log|user (?:facing|visible)|notas? d[ae] (?:la )?(?:versao|version|lancamento)|registro de (?:cambios|alteracoes)|notes? de version|journal des modifications|versionshinweise|anderungsprotokoll',
    '更新日志|更新日誌|变更日志|发布说明|リリースノート|変更履歴|릴리[스즈] ?노트|변경 ?로그',
  ],
  [
    'screenshots',
    'screen ?(?:shots?|casts?|recordings?|captures?)|before (?:and )?after|(?:ui|visual) changes|capturas?|captures? d ecran|bildschirmfotos?',
    '截图|截圖|截屏|スクリーンショット|スクショ|キャプチャ|스크린샷|캡[처쳐]',
  ],
  [
    'testing',
    'test(?:s|ed|ing|e|es|en|er|ar|ad[oa]s?|plan)?|verif(?:y|ied|ying|ication|icacion|icacao|ier)|validat(?:e|ed|ion)|qa|pruebas?|probar(?:lo)?|probad[oa]|getestet',
    '测试|測試|验证|驗證|自测|テスト|動作確認|確認方法|確認手順|確認したこと|検証|테스트|검증|확인 ?방법',
  ],
  [
    'summary',
    'what (?:\\w+ ){1,4}why|what why|(?:description|summary) (?:\\w+ ){0,3}(?:motivation|context|issues?)|(?:background|problem|motivation) (?:and )?(?:solution|description|changes)|what does this (?:implement|pr do)|^details (?:on|of|about)',
    '背景[和与及]',
  ],
  [
    'why',
    '(?:what|describe the) (?:is the )?(?:problem|issue)|issue (?:description|summary)|current behaviou?r',
    '什么问题',
  ],
  [
    'issues',
    'issues?|tickets?|jira|^(?:fixes|closes|resolves|related|references?)$|related (?:links?|urls?|work|tasks?)|incidencias?|relacionad[oa]s?|tarefas?|(?:lies?|liees?|associes?)$|zugehorige\\w*',
    'issue|相关问题|相關問題|关联|相关链接|関連|チケット|이슈|티켓',
  ],
  [
    'dependencies',
    '(?:new|changed|updated|added) dependenc(?:y|ies)|dependency (?:changes|updates)|^(?:dependencies|dependencias|dependances|abhangigkeiten)$',
    '依赖|依賴|依存|의존성',
  ],
  [
    'rollout',
    'roll ?out|deploy(?:ment|ing)?|migrations?|feature flags?|environment variables|despliegue|migracion(?:es)?|implantacao|migrac(?:ao|oes)|deploiement|bereitstellung',
    '部署|迁移|上线|デプロイ|マイグレーション|배포|마이그레이션',
  ],
  [
    'review',
    'risks?|review focus|riesgos?|riscos?|risques?|risik(?:o|en)',
    '风险|風險|リスク|위험',
  ],
  ['exports', 'api changes|public api|changed exports'],
  ['commits', '^commits$|commit list'],
  [
    'why',
    'why|motivations?|rationale|reasons?|reasoning|background|context[eo]?|problem[ae]?|justification|por ?que|raz(?:on|ao)|motiv(?:o|acion|acao)|justifica(?:cion|tiva)|pourquoi|raisons?|warum|wieso|hintergrund|kontext|begrundung|grund',
    '为什么|為什麼|原因|动机|動機|背景|なぜ|理由|課題|経緯|이유|배경|동기|^왜',
  ],
  [
    'summary',
    'summary|summari[sz]e|description|describe|overview|purpose|goals?|objectives?|about|tl dr|tldr|resum(?:en|o|e)|descri(?:pcion|cao|ba|va)|decri(?:vez|re)|objetivo|proposito|objectif|apercu|zusammenfassung|beschreib\\w+|uberblick|ubersicht|ziel|zweck',
    '概述|概要|摘要|简介|描述|说明|說明|总结|目的|説明|개요|요약|설명|목적',
  ],
  [
    'changes',
    'changes?|changed|modifications?|solution|implement(?:ation|ed)|approach|^(?:the )?fix$|new behaviou?r|^(?:what|how|details|que|quoi|was|o que)$|what (?:\\w+ ){1,4}(?:do|does|did|done|new|doing)|how does (?:\\w+ ){1,3}work|cambios?|solucion|que (?:hace|faz|fait|se hizo|foi feito)|mudancas?|alterac(?:ao|oes)|solucao|changements?|anderung(?:en)?|geandert|losung|was (?:macht|wurde)',
    '变更|變更|改动|修改|更改|做了什么|解决方案|変更|やったこと|対応内容|実装内容|修正内容|변경|작업 ?(?:내용|사항|내역)|구현|수정 ?(?:내용|사항)',
  ],
];

const YES_OR_NO = /^(?:do|does|did|is|are|has|have|will) /;

let patterns: (readonly [PartName | 'none', RegExp])[] | undefined;

function guess(words: string): PartName | 'none' | undefined {
  patterns ??= PHRASES.map(([meaning, latin, characters]) => [
    meaning,
    new RegExp(`\\b(?:${latin})\\b${characters ? `|${characters}` : ''}`),
  ]);
  const meaning = patterns.find(([, pattern]) => pattern.test(words))?.[0];
  const wantsProse = meaning === 'summary' || meaning === 'changes' || meaning === 'why';
  return wantsProse && YES_OR_NO.test(words) ? 'none' : meaning;
}

/** Longer than this, a heading is a notice that only happens to hold one of the phrases. */
const LONGEST_HEADING = 110;

/** What a heading asks for. `none` is known to ask for nothing that pr-ship writes. */
export function meaningOf(heading: string, settings: FormSettings): PartName | 'none' | undefined {
  const words = plainWords(heading.slice(0, 1000));
  const mapped = Object.entries(settings.sections).find(([name]) => plainWords(name) === words);
  if (mapped) return mapped[1];
  if (words.length > LONGEST_HEADING) return undefined;
  // An aside, as in "Description (link the issue)", counts only when the rest says nothing.
  return guess(plainWords(heading.replace(/\([^()]{4,}\)/g, ''))) ?? guess(words);
}

const REQUEST =
  /^(?:please |briefly |pls |por favor |merci de |veuillez |bitte )*(?:what|why|how|which|describe|explain|summari[sz]e|provide|include|give|write|list|link|add|enter|insert|tell|a (?:short|brief|clear)|(?:short|brief) |summary|description|explanation|motivation|descri[bv]\w|explica|explique|expliquez|decri\w+|resum\w+|por ?que|pourquoi|que|o que|como|comment|beschreib\w*|erklar\w*|warum|was|wie)\b|请|請|ください|記載|記入|주세요/;

function firstSentence(prompt: string): string {
  return plainWords(
    prompt
      .trim()
      .slice(0, 300)
      .split(/[.?!](?:\s|$)|[。？！\n]/, 1)[0] ?? '',
  );
}

/** A comment or a line of instructions that asks the author to write something. */
export function isRequest(prompt: string): boolean {
  return REQUEST.test(firstSentence(prompt));
}

/** What a request asks for, judged by its first sentence. */
export function requestOf(prompt: string): PartName | undefined {
  if (!isRequest(prompt)) return undefined;
  const words = firstSentence(prompt);
  const asksForSummary = /^(?:\w+ ){0,7}(?:summary|description) o[fn] (?!.*\b(?:title|test))/;
  const meaning = asksForSummary.test(words) ? 'summary' : guess(words);
  return meaning === 'none' ? undefined : meaning;
}
