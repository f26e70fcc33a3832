import type { FormSettings, PartName } from '../parts.js';
import { anyPhrase } from './phrases.js';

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

type Meaning = PartName | 'none';

// What headings say, as `plainWords` leaves it and in the notation of phrases.ts: in English,
// Spanish, Portuguese, French, German, Chinese, Japanese and Korean. The first row that matches wins.
const SPECIFIC: Partial<Record<Meaning, string>> = {
  none: `check-list(s), checkliste, type(s)/kind(s)/tipo(s)/art of/de/der/du,
    pr/change/request/issue type(s)/category, ^ensure, ^make sure, ^changes to !th,
    title, titulo, titre, titel,
    before (you) submit*/merg*/open*/request*, thank(s), licence, license, cla, ai, llm, contribut*,
    guideline(s), reviewer(s), lista de *, liste de controle/verification, additional !test,
    other/more/extra info*/comment*/note*/context*, adicional(es), adicionais, supplementaire(s),
    zusatzlich*, weitere, alternative(s), expected, doc(s)/documentation changes/update(s)/page(s),
    future, follow up(s), out of scope, known, rollback, revert,
    not included/changed/do/done/covered, 清单, 清單, 自查, 检查项, 类型, 類型, 性质, 标题, 其他,
    チェック, 種類, タイトル, その他, 補足, やらな, やっていな, 環境, 체크, 유형, 타입, 종류, 제목,
    기타, 리뷰`,
  changes: `^brief change-log, ^what changes, ^how (does/do/did) {1,3} fix*/solve*/address*/resolve*`,
  breaking: `breaking, bc break(s), migration/upgrade guide, backward(s) compatib*, incompatib*, inkompatib*, ruptura(s),
    rupture(s), cassant(s), 破坏性, 破壞性, 不兼容, 破壊的, 互換性, 호환성, 브레이킹`,
  'release-note': `release-note(s), change-log, user facing/visible,
    nota(s) da/de (la) versao/version/lancamento, registro de cambios/alteracoes,
    note(s) de version, journal des modifications, versionshinweise, anderungsprotokoll, 更新日志,
    更新日誌, 变更日志, 发布说明, リリースノート, 変更履歴, 릴리스/릴리즈-노트, 변경-로그`,
  screenshots: `screen-shot(s)/cast(s)/recording(s)/capture(s), before (and) after,
    ui/visual changes, captura(s), capture(s) d ecran, bildschirmfoto(s), 截图, 截圖, 截屏,
    スクリーンショット, スクショ, キャプチャ, 스크린샷, 캡처, 캡쳐`,
  testing: `test(s), tested, testing, testplan, teste(s), testen, tester, testar, testado(s),
    testada(s), verify, verified, verifying, verification, verificacion, verificacao, verifier,
    validate(d), validation, qa, prueba(s), probar(lo), probado, probada, getestet, 测试, 測試,
    验证, 驗證, 自测, テスト, 動作確認, 確認方法, 確認手順, 確認したこと, 検証, 테스트, 검증,
    확인-방법`,
  summary: `what {0,4} why, description/summary {0,3} motivation/context/issue(s),
    background/problem/motivation (and) solution/description/changes, what does this implement,
    what does this pr do, ^details on/of/about, 背景和, 背景与, 背景及`,
  why: `what problem/issue, what is the problem/issue, describe the problem/issue,
    issue description/summary, current behavior/behaviour, what was/is wrong, root cause,
    什么问题`,
  issues: `*issue*, ticket(s), jira, ^fixes/closes/resolves/related/reference(s)/links$, ^fixes/closes/resolves relate(s)/related,
    relevant links, related link(s)/url(s)/work/task(s), incidencia(s), relacionado(s), relacionada(s), tarefa(s),
    lie(s)/liee(s)/associe(s)$, zugehorige*, 相关问题, 相關問題, 关联, 相关链接, 関連, チケット,
    이슈, 티켓`,
  dependencies: `new/changed/updated/added dependency/dependencies,
    dependency/dependencies/library change(s)/update(s)/upgrade(s)/version(s)/added,
    ^dependencies/dependencias/dependances/abhangigkeiten$, 依赖, 依賴, 依存, 의존성`,
  migrations: `^(new) (database/db/schema/data/sql) migrations$,
    ^(new) database/db/schema/sql migration/change(s)/update(s)$, ^database/db$, ^migraciones/migracoes$,
    ^数据库变更/数据库迁移/マイグレーション/마이그레이션$`,
  environment: `^(new/required/changed) env/environment var(s)/variable(s)/config*/changes$,
    ^env/environment var(s)/variable(s) changes/added$, ^variables/variaveis de entorno/ambiente$, ^variables d environnement$,
    ^umgebungsvariablen/环境变量/환경-변수$`,
  rollout: `roll-out, deploy(ment), deploying, migration(s), feature flag(s),
    env/environment var(s)/variable(s), database/db/schema change(s),
    despliegue, migracion(es), implantacao, migracao, migracoes, deploiement, bereitstellung, 部署,
    迁移, 上线, デプロイ, マイグレーション, 배포, 마이그레이션`,
  review: `risk(s), review focus, riesgo(s), risco(s), risque(s), risiko, risiken, 风险, 風險,
    リスク, 위험`,
  exports: `api changes, public api, changed exports`,
  commits: `^commits$, commit list`,
};

/** Words that stand in many of the headings above too, and so are tried last. */
const GENERAL: Partial<Record<Meaning, string>> = {
  why: `why, motivation(s), rationale, reason(s), reasoning, background, context(e), contexto,
    problem(a), probleme, justification, por-que, razon, razao, motivo, motivacion, motivacao,
    justificacion, justificativa, pourquoi, raison(s), warum, wieso, hintergrund, kontext,
    begrundung, grund, 为什么, 為什麼, 原因, 动机, 動機, 背景, なぜ, 理由, 課題, 経緯, 이유, 배경,
    동기, ^왜`,
  summary: `summary, summarise, summarize, description, describe, overview, purpose, goal(s),
    objective(s), about, tl-dr, resume(n), resumo, descripcion, descricao, describa, descriva,
    decrivez, decrire, objetivo, proposito, objectif, apercu, zusammenfassung, beschreib*,
    uberblick, ubersicht, ziel, zweck, 概述, 概要, 摘要, 简介, 描述, 说明, 說明, 总结, 目的, 説明,
    개요, 요약, 설명, 목적`,
  changes: `change(s), changed, modification(s), solution, implementation, implemented, approach,
    ^(the) fix$, new behavior/behaviour, ^what/how/detail(s)/que/quoi/was$, ^o que$,
    what {1,4} do/does/did/done/new/doing, how does {1,3} work, cambio(s), solucion,
    que hace/faz/fait, que se hizo, que foi feito, mudanca(s), alteracao, alteracoes, solucao,
    changement(s), anderung(en), geandert, losung, was macht/wurde, 变更, 變更, 改动, 修改, 更改,
    做了什么, 解决方案, 変更, やったこと, 対応内容, 実装内容, 修正内容, 변경, 작업-내용/사항/내역,
    구현, 수정-내용/사항`,
};

const PATTERNS = [...Object.entries(SPECIFIC), ...Object.entries(GENERAL)].map(
  ([meaning, phrases]) => [meaning as Meaning, new RegExp(anyPhrase(phrases))] as const,
);
const YES_OR_NO = /^(?:do|does|did|is|are|has|have|will) /;

/** In a sentence, "the issue" is the fault itself, unless a word beside it asks for a link. */
const FAULT = /^(?:\w+ ){2,}(?:the|this) issue\b/;
const LINKING = new RegExp(
  anyPhrase(
    'link*, relat*, ref(s), reference(s), fix*, clos*, resolv*, solve*, address*, number, url, id',
  ),
);
/** How to bring about the old fault is neither a link, nor a reason, nor what changed. */
const REPRODUCTION = new RegExp(anyPhrase('repro, reproduc*, replicate, 复现, 重现, 再現, 재현'));

function guess(words: string): Meaning | undefined {
  const isAboutFault = FAULT.test(words) && !LINKING.test(words);
  const asked = isAboutFault ? words.replace(/\bissues?\b/g, 'problem') : words;
  const meaning = PATTERNS.find(([, pattern]) => pattern.test(asked))?.[0];
  if (REPRODUCTION.test(words) && meaning !== 'testing') return 'none';
  const wantsProse = meaning === 'summary' || meaning === 'changes' || meaning === 'why';
  return wantsProse && YES_OR_NO.test(words) ? 'none' : meaning;
}

/** Longer than this, a heading is a notice that only happens to hold one of the phrases. */
const LONGEST_HEADING = 110;

/** What a heading asks for. `none` is known to ask for nothing that pr-ship writes. */
export function meaningOf(heading: string, settings: FormSettings): Meaning | undefined {
  const words = plainWords(heading.slice(0, 1000));
  const mapped = Object.entries(settings.sections).find(([name]) => plainWords(name) === words);
  if (mapped) return mapped[1];
  if (words.length > LONGEST_HEADING) return undefined;
  // An aside, as in "Description (link the issue)", counts only when the rest says nothing.
  return guess(plainWords(heading.replace(/\([^()]{4,}\)/g, ''))) ?? guess(words);
}

const POLITE = anyPhrase('please, briefly, pls, por favor, merci de, veuillez, bitte');
const ASKING = anyPhrase(`what, why, how, which, describe, explain, summarise, summarize, provide,
  include, give, write, list, link, add, enter, insert, tell, a short/brief/clear, short/brief *,
  summary, description, explanation, motivation, describa, descriva, descrive, explica, explique(z),
  decri*, resum*, por-que, pourquoi, (o) que, como, comment, beschreib*, erklar*, warum, was, wie`);
const ASKING_ANYWHERE = anyPhrase('请, 請, ください, 記載, 記入, 주세요');
const REQUEST = new RegExp(`^(?:${POLITE} )*${ASKING}|${ASKING_ANYWHERE}`);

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
