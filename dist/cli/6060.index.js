"use strict";exports.id=6060,exports.ids=[6060],exports.modules={6060:((L,x,o)=>{o.r(x),o.d(x,{command:()=>Ut});var g=o(6760),v=o(5568),b=o(3024),f=o(7975),M=o(7152),Y=o(9706),m=o(2710),W=o(5042),h=o(7546),S=o(8623),O=o(7700),k=o(4887),G=o(5140),E=o(9886),K=o(5661),at=o(2906),it=o(1116),ct=o(8345),X=o(5950),H=o(6333),ut=o(8815);function lt(t){return(0,ut.stringify)(t,{lineWidth:0,singleQuote:!0,aliasDuplicateObjects:!1})}function y(t,e){return lt(t).trimEnd().replace(/^(?=.)/gm," ".repeat(e))}const dt="org/pr-ship@v1",Q=m.P.names.join(", "),ht=H.P.filter(t=>!m.P.names.includes(t)).join(", "),D=["branch","base","title"];function z(t){return Object.fromEntries(t.map(e=>[e,`\${{ inputs.${e} }}`]))}function R({configPath:t},e={}){const n={...t&&{config:t},...e};return{uses:dt,...Object.keys(n).length>0&&{with:n}}}function J(t){return t?"write # create labels or issues":"read # look up linked issues"}const pt=/\b(?:npm install --global|gem install) /;function mt({step:t,release:e}){return e?` # v${e}`:pt.test(t.run??"")?" # zizmor: ignore[adhoc-packages] no lockfile has this tool":""}function ft(t){return y([t.step],6).replace(/$/m,()=>mt(t))}function wt(t){const{ship:e,labels:n}=t.config;return`# Judges, describes and labels a pull request. It runs none of the repository's code.
name: ${h.IY.gate.name}

on:
  pull_request:
    types: [opened, edited, synchronize, reopened, ready_for_review, labeled, unlabeled]
  merge_group:

permissions:
  contents: read
  issues: ${J(n.create)}
  pull-requests: write # describe and label

jobs:
  # Require this check. Add no if, paths or concurrency: each can leave it with a wrong result.
  pr-ship:
${y({name:e["status-name"]},4)}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
${y([R(t,{skip:Q})],6)}
`}function gt(t){const{config:e,setup:n}=t,s={ref:"${{ inputs.branch }}","persist-credentials":!1,...n.checkout},r={skip:ht,"dry-run":!0,...z(D)},a=[y([{uses:"actions/checkout@v7",id:"checkout",with:s}],6),...n.steps.map(ft),y([R(t,r)],6)];return`# Runs the repository's linters when the code changes, with a token that can only read.
name: ${h.IY.commands.name}

on:
  pull_request:
  merge_group:
  workflow_call: # before a pull request is opened
    inputs:
${D.map(c=>`      ${c}: { type: string }`).join(`
`)}
    outputs:
      commit:
        value: \${{ jobs.commands.outputs.commit }}

permissions:
  contents: read
  pull-requests: read

jobs:
  # Require this check. Add no if, paths or concurrency: each can leave it with a wrong result.
  commands:
${y({name:(0,X.PX)(e.ship["status-name"])},4)}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    outputs:
      commit: \${{ steps.checkout.outputs.commit }}
    steps:
${a.join(`
`)}
`}function yt(t){return t.replace(/[\\*?+[\]!]/g,"\\$&")}function $t(t){const e=(0,S.pd)(t);if(e.some(s=>s.startsWith("pull_request")))return!0;if(!e.includes("push"))return!1;const n=s=>(0,k.iw)((0,k.rO)(t,"push",s));return n("branches").length>0?n("branches").some(s=>s.includes("*")):n("branches-ignore").length>0||n("tags").length+n("tags-ignore").length===0}async function Z(t,e){return(0,k.hN)(await t.read(e)??"",e).catch(()=>{})}async function vt(t){const e=[];for(const n of await(0,S.wP)(t)){const s=await Z(t,n);$t((0,k.rO)(s,"on"))&&e.push(String((0,k.rO)(s,"name")??n))}return e.map(yt)}async function kt(t,e){return(0,k.iw)((0,k.rO)(await Z(t,e),"on","workflow_run","workflows"))}function bt(t){const e=t.filter(({events:s})=>s.includes("pull_request")),n=s=>[["title"],m.P.names].every(r=>s.some(a=>(0,h.ko)(a,r)));return[...(0,G.$)(e,({path:s})=>s)].filter(([,s])=>n(s)).map(([s])=>`${s} runs the commands whenever it judges the title. For workflows that run them only when the code changes, take pr-ship out of it or delete it, and run init again.`)}function B(t){return t.map(e=>`${e} does not use pr-ship. Rename it and run init again, for the workflows that need its name.`)}function Ot({waivers:t}){const e=Object.keys(t).filter(n=>t[n]?.some(s=>m.P.names.includes(s.replace(/\/.*/,""))));return e.length===0?[]:[`A label starts no commands. After you add or remove ${(0,E.c3)(e,4,"or")}, re-run the workflow ${h.IY.commands.name}.`]}async function jt(t,e,n){const s=await kt(t,e),r=n.filter(a=>!s.includes(a));return r.length===0?[]:[`Add ${(0,E.c3)(r,r.length)} to the workflows in ${e}. A draft stays one if the last workflow to finish is not named there.`]}const V={branch:"Branch to open a pull request from (default: the one chosen above)",base:"Branch to merge into (default: worked out from the history)",title:"Title (default: derived from the commits)",why:"Why this change is needed",parts:"Text for the description, as JSON that maps a part or a heading to Markdown",issues:"Issues that it closes, such as 12, 34",draft:"Open as a draft",reviewers:"Reviewers: logins or org/team, separated by commas",assignees:"Assignees (default: you)",labels:"More labels, separated by commas"};function xt(t){const{ship:e,labels:n}=t.config,s=Object.entries(V).map(([a,c])=>[a,a==="draft"?{description:c,type:"boolean",default:!0}:{description:c}]),r=R(t,{skip:Q,"commands-passed":"${{ needs.commands.outputs.commit }}",...z(Object.keys(V))});return`# "Run workflow" checks a branch and, only if it passes, opens its pull request.
name: ${h.IY.open.name}

on:
  workflow_dispatch:
    inputs:
${y(Object.fromEntries(s),6)}

permissions:
  contents: read
  pull-requests: read

jobs:
  commands:
    # actionlint does not accept the $/ form that zizmor asks for.
    uses: ./${h.IY.commands.path} # zizmor: ignore[self-repository]
    with:
${y(z(D),6)}

  open:
    needs: commands
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      issues: ${J(e["create-issue"]||n.create)}
      pull-requests: write # open, describe and label
      statuses: write # stand in for both required checks
    steps:
${y([r],6)}
`}function It(t,e){return`# Marks a draft that pr-ship opened as ready for review, once its checks have passed.
name: ${h.IY.ready.name}

on: # zizmor: ignore[dangerous-triggers] no code of the pull request is checked out or run
  workflow_run:
    types: [completed]
    # Every workflow that runs on a pull request or its branch.
${y({workflows:e},4)}

permissions:
  actions: read # workflow runs and logs
  checks: read
  statuses: read
  contents: write # GitHub asks for it to mark a draft ready
  pull-requests: write

jobs:
  ready:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
${y([R(t)],6)}
`}const{gate:C,open:q,ready:T}=h.IY,A=h.IY.commands,St=t=>[...new Set(t.map(({path:e})=>e))];function Pt(t){return t.path!==C.path?(0,h.i$)(t.path)||!(0,h.ko)(t,H.ui):!(0,h.ko)(t,m.P.names)&&!t.inputs.only&&!t.events.includes("workflow_dispatch")}function _(t,e){return{missing:[],kept:t,checks:[],notes:e}}function Nt(t,e,n){const s=St(t);if(!t.every(Pt))return _(s,bt(t));const r=l=>e.includes(l)&&!s.includes(l),a=[C.path,A.path].filter(r);if(a.length>0)return _([...s,...a],B(a));const c=t.every(({path:l,events:P})=>l!==A.path||P.includes("workflow_call")),i=[{path:C.path,text:wt(n)},{path:A.path,text:gt(n)},...c?[{path:q.path,text:xt(n)}]:[]],$=n.config.ship["status-name"];return{missing:i.filter(({path:l})=>!e.includes(l)),kept:i.map(({path:l})=>l).filter(l=>e.includes(l)),checks:[$,(0,X.PX)($)],notes:[...B([q.path].filter(r)),...Ot(n.config)]}}async function Wt(t,e,n){const s=(await t.list(S.v1)).map(u=>`${S.v1}/${u}`),r=e.filter(h.xy),a=r.find(({events:u})=>u.includes("workflow_run")),c=r.filter(({events:u})=>u.some(w=>w!=="workflow_run")),i=Nt(c,s,n);if(!n.config.ship["ready-when-green"])return i;const $=[C,A].filter(u=>i.missing.some(({path:w})=>w===u.path)),l=[...new Set([...await vt(t),...$.map(({name:u})=>u)])];if(!a&&!s.includes(T.path)){const u={path:T.path,text:It(n,l)};return l.length>0?{...i,missing:[...i.missing,u]}:i}const P=a?await jt(t,a.path,l):B([T.path]),p=[...new Set([...i.kept,a?.path??T.path])];return{...i,kept:p,notes:[...i.notes,...P]}}const U=".github/labeler";function tt(t,e,n){const s=(0,g.join)(t,e);try{return(0,b.mkdirSync)((0,g.dirname)(s),{recursive:!0}),(0,b.writeFileSync)(s,n,{flag:"wx"}),!0}catch(r){const{code:a,syscall:c}=r;if(a==="EEXIST"&&c==="open")return!1;const i=`Make ${(0,g.dirname)(e)} a folder that you can write to.`;throw new O.yo(`${e} could not be written: ${(0,O.bD)(r)}`,i)}}function Et(t){const e=[...(0,G.$)(t,({path:n})=>n)].map(([n,s])=>{const r=[...new Set(s.map(({line:a})=>a))].sort((a,c)=>a-c);return`${n}:${r.join(",")}`});return e.length===0?[]:[`pr-ship takes its commands and their versions from ${(0,E.c3)(e,4)}. Before you remove such a step, see its command with pr-ship stack and name it under commands in the config.`]}function Rt({path:t,exists:e,text:n,notes:s}){if(!e)return s;const r=`Recent titles or branches do not fit ${t}. pr-ship audit shows the settings that do.`;return n===""?[]:[r]}async function Ct(t,e){if(Object.keys(e.waivers).length===0)return[];const n=await t.read(`${U}.yml`)??await t.read(`${U}.yaml`),s=await(0,k.hN)(n??"",U).catch(()=>{});return Object.keys((0,k.u4)(s)?s:{}).filter(r=>(0,Y.q)(r,e))}async function Tt(t,e){const n=t.directory,s=(0,M._)(t),{steps:r,problems:a}=await(0,S.L9)(s),c=await(0,at._)(s,r),i=await(0,K.G)(t,{tree:s,source:e,migration:c}),$=i.exists?i.given:i.fitted,l=i.exists||i.text!=="",P=e.path&&l?i.path:void 0,p=await m.P.setup(s,$),u=await Wt(s,r,{config:$,setup:p,configPath:P}),w=[...u.missing.map(({path:d,text:I})=>({path:d,isNew:tt(n,d,I)})),...u.kept.map(d=>({path:d,isNew:!1}))],N=!i.exists&&l&&tt(n,i.path,i.text);l&&w.push({path:i.path,isNew:N});const Ft=({section:d,key:I,value:F})=>!(0,f.isDeepStrictEqual)((0,k.rO)($,d,I),F),st=N?[]:c.carried.filter(Ft),ot=(0,ct.c)((0,K.w)(st)),rt=w.some(({path:d,isNew:I})=>I&&d===h.IY.commands.path),Gt=[...c.dropped,...st];return{written:w.filter(({isNew:d})=>d).map(({path:d})=>d),kept:w.filter(({isNew:d})=>!d).map(({path:d})=>d),carried:N?c.carried:[],dropped:c.dropped,choices:N||!l?i.choices:[],...ot&&{unwritten:ot},...(0,it.Nb)(r,{lost:Gt,waiving:await Ct(s,$),evidence:p.evidence}),setup:(rt?p.steps:[]).flatMap(({step:d,source:I})=>{const F=d.uses?.replace(/@.*/,"")??(0,E.$Q)(d.run?.split(`
`,1)[0]??"",60);return I?[{step:F,source:(0,W.Z)(I)}]:[]}),checks:u.checks,notes:[...a,...u.notes,...rt?p.notes:[],...Et(p.evidence.map(({place:d})=>d)),...Rt(i)]}}var At=o(671),Lt=o(2990);function j(t,e){return e.length>0?[t,...e.map(n=>`  ${n}`)].join(`
`):""}function et({path:t,job:e,step:n,reason:s}){return`${n} (${t}, job ${e}): ${s}`}function Mt({written:t,replaced:e,checks:n}){if(t.length===0)return[];const s=e.length>0?", in place of the checks of the steps that go":"",r=(0,E.c3)(n.map(c=>`"${c}"`));return["1. Run pr-ship audit to see what would have been blocked, and pr-ship check to try your linters.","2. Commit and merge what was written. The config is read from the base branch.",`3. Require ${n.length>0?`the checks ${r}`:"each job that runs pr-ship"}${s}.`]}function Yt(t){const{written:e,kept:n,carried:s,dropped:r,unwritten:a,replaced:c,needed:i,setup:$,notes:l}=t,P=[[...e.map(p=>`Wrote ${p}`),...n.map(p=>`Kept ${p}, which already exists`)].join(`
`),j("Set up as in your CI:",$.map(({step:p,source:u})=>`${p} (${u})`)),j("Carried over:",s.map(({path:p,setting:u,section:w,key:N})=>`${u} (${p}) \u2192 ${w}.${N}`)),j("Fitted to your history:",(0,Lt.v)(t.choices)),j("To carry these over, add them to your config:",a?.trimEnd().split(`
`)??[]),j("Could not carry over:",r.map(({path:p,setting:u,reason:w})=>`${u} (${p}): ${w}`)),j("Steps that can now go:",c.map(et)),j("Steps to keep, although pr-ship does some of their work:",i.map(et)),j("Notes:",l),j("Next:",Mt(t))];return(0,At.U)(P.filter(Boolean).join(`

`))}var Dt=o(8535),nt=o(6657),zt=o(2783);function Bt(t,e){const n=(0,Dt._)(t,e);if(n)return n;throw new O.yo(`${e} is not a file in this repository.`,"Give --config a path inside it.")}const Ut={about:`Writes the workflows, with the set-up steps of your CI, and a config: the settings
of action-semantic-pull-request and commitlint, those that fit your recent titles
and branches, and --settings. Says what it chose, what it could not carry over,
which steps can now go and which must stay. Overwrites nothing.`,flags:{},examples:["pr-ship init","pr-ship init --settings 'title: { preset: plain }'"],async run(t){const{git:e,root:n}=await(0,v.mG)(t.cwd);if(n===void 0)throw new O.yo("There is no work tree to write to.","Run pr-ship init in a clone.");const s=t.value("config"),r=await Tt(e,{path:s?Bt(n,(0,g.resolve)(t.cwd,s)):void 0,inline:t.value("settings"),files:(0,zt.N)(t)});return t.format==="json"?(0,nt.Q2)(r):(0,nt.yy)(Yt(r)),0}}}),5950:((L,x,o)=>{o.d(x,{PX:()=>b,WN:()=>v,ui:()=>g});function g({state:f}){return f==="running"||f==="held"}function v(f){return!g(f)&&f.state!=="passed"&&f.state!=="skipped"}function b(f){return`${f} commands`}}),5042:((L,x,o)=>{o.d(x,{Z:()=>g});function g({path:v,line:b}){return`${v}:${b}`}}),7546:((L,x,o)=>{o.d(x,{IY:()=>b,i$:()=>f,ko:()=>Y,xy:()=>M});var g=o(5240),v=o(8623);const b={gate:{name:"pr-ship",path:`${v.v1}/pr-ship.yml`},commands:{name:"pr-ship commands",path:`${v.v1}/pr-ship-commands.yml`},open:{name:"pr-ship open",path:`${v.v1}/pr-ship-open.yml`},ready:{name:"pr-ship ready",path:`${v.v1}/pr-ship-ready.yml`}};function f(m){return Object.values(b).some(W=>W.path===m)}function M({action:m}){return/^[\w.-]+\/pr-ship$/.test(m)}function Y({inputs:m},W){const[h=[],S=[]]=[m.only,m.skip].map(O=>(0,g.Xe)(String(O??""),/[\s,]+/));return W.some(O=>(h.length===0||h.includes(O))&&!S.includes(O))}})};
