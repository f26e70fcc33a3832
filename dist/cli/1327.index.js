"use strict";exports.id=1327,exports.ids=[1327],exports.modules={1415:((M,o,t)=>{t.d(o,{L:()=>U});var a=t(8321),c=t.n(a),E=t(4472),l=t(8557),P=t(3966),f=t(5431),i=t(7496),u=t(7389),p=t(7700),g=t(671),h=t(9886),T=t(7068),m=t(6657);async function I({positionals:n},s){if(n.length>0)return n;const _=(process.stdin.isTTY?"":(0,u.g)(await(0,a.buffer)(process.stdin))).split(`
`).filter(r=>r.trim()!=="");if(_.length>0)return _;throw new p.yo(`There is no ${s} to check.`,"Give one as an argument, or one on each line of standard input.")}function L({input:n,result:s,findings:e}){const r=`${s==="pass"?(0,i.nI)("green","\u2713"):(0,i.nI)("red","\u2717")} ${(0,g.U)(n).replaceAll(`
`," ")}`;return e.length===0?r:`${r}
${(0,i.vO)(e).replace(/^(?=.)/gm,"  ")}
`}function A(n){const s=n.map(L).join(`
`).trimEnd();if(n.length===1)return s;const e=n.filter(({result:_})=>_==="fail").length;return`${s}

${(0,h.U9)(n.length,"line")} checked, ${e} failed.`}async function U(n,s,e){const _=await(0,T.ad)(n),{redact:r}=f.O.createRedactor(),O=(await I(n,s)).map(d=>{const D=(0,E.on)(e(d,_),_).sort(E.Np);return{input:r(d),result:(0,l.V)(D),findings:D.map(C=>(0,P.l)(C,r))}});return n.format==="json"?(0,m.Q2)(O):(0,m.yy)(A(O)),O.some(({result:d})=>d==="fail")?1:0}}),1327:((M,o,t)=>{t.r(o),t.d(o,{command:()=>E});var a=t(1769),c=t(1415);const E={argument:"TITLE",about:`Checks a title against the title rules, or with no argument each line of
standard input. Works outside a repository.`,flags:{},examples:["pr-ship title 'feat(api)!: drop v1'","git log --format=%s -50 | pr-ship title","pr-ship title --settings 'title: { preset: plain }' 'Add dark mode'"],run:l=>(0,c.L)(l,"title",a.D.check)}})};
