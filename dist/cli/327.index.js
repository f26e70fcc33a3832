"use strict";exports.id=327,exports.ids=[327],exports.modules={1327:((m,o,t)=>{t.r(o),t.d(o,{command:()=>d});var a=t(190),D=t(4401);const d={argument:"TITLE",about:`Checks a title against the title rules, or with no argument each line of
standard input. Works outside a repository.`,flags:{},examples:["pr-ship title 'feat(api)!: drop v1'","git log --format=%s -50 | pr-ship title","pr-ship title --settings 'title: { preset: plain }' 'Add dark mode'"],run:E=>(0,D.Z)(E,"title",a.T)}}),4401:((m,o,t)=>{t.d(o,{Z:()=>U});var a=t(8321),D=t.n(a),d=t(3966),E=t(3136),u=t(6229),i=t(7496),f=t(5753),c=t(7389),g=t(7700),p=t(671),h=t(9886),T=t(2320),M=t(6657);async function I({positionals:n},s){if(n.length>0)return n;const _=(process.stdin.isTTY?"":(0,c.g)(await(0,a.buffer)(process.stdin))).split(`
`).filter(e=>e.trim()!=="");if(_.length>0)return _;throw new g.yo(`There is no ${s} to check.`,"Give one as an argument, or one on each line of standard input.")}function j({input:n,result:s,findings:r}){const e=`${s==="pass"?(0,i.nI)("green","\u2713"):(0,i.nI)("red","\u2717")} ${(0,p.U)(n).replaceAll(`
`," ")}`;return r.length===0?e:`${e}
${(0,i.vO)(r).replace(/^(?=.)/gm,"  ")}
`}function A(n){const s=n.map(j).join(`
`).trimEnd();if(n.length===1)return s;const r=n.filter(({result:_})=>_==="fail").length;return`${s}

${(0,h.U9)(n.length,"line")} checked, ${r} failed.`}async function U(n,s,r){const _=await(0,T.a)(n),{redact:e}=(0,f.l)(),O=(await I(n,s)).map(l=>{const P=(0,E.on)(r(l,_),_.rules).sort(E.Np);return{input:e(l),result:(0,u.V)(P),findings:P.map(C=>(0,d.l)(C,e))}});return n.format==="json"?(0,M.Q2)(O):(0,M.yy)(A(O)),O.some(({result:l})=>l==="fail")?1:0}})};
