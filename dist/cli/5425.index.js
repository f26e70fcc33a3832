"use strict";exports.id=5425,exports.ids=[5425],exports.modules={1415:((D,E,n)=>{n.d(E,{L:()=>j,o:()=>m});var c=n(8321),h=n.n(c),d=n(4472),i=n(8557),P=n(3966),g=n(1104),o=n(5063),p=n(7389),I=n(7700),A=n(671),C=n(9886),T=n(7788),l=n(6657);async function B({positionals:t},s){if(t.length>0)return t;const _=(process.stdin.isTTY?"":(0,p.g)(await(0,c.buffer)(process.stdin))).split(`
`).filter(e=>e.trim()!=="");if(_.length>0)return _;throw new I.yo(`There is no ${s} to check.`,"Give one as an argument, or one on each line of standard input.")}function L({input:t,result:s,skipped:r,findings:_}){const e=r?(0,o.nI)("dim","-"):(0,o.nI)("green","\u2713"),u=s==="pass"?e:(0,o.nI)("red","\u2717"),O=r?(0,o.nI)("dim",`  title rules skipped: ${r}`):"",a=`${u} ${(0,A.U)(t).replaceAll(`
`," ")}${O}`;return _.length===0?a:`${a}
${(0,o.vO)(_).replace(/^(?=.)/gm,"  ")}
`}function U(t){const s=t.map(L).join(`
`).trimEnd();if(t.length===1)return s;const r=t.filter(({result:_})=>_==="fail").length;return`${s}

${(0,C.U9)(t.length,"line")} checked, ${r} failed.`}function m({format:t},s){return t==="json"?(0,l.Q2)(s):(0,l.yy)(U(s)),s.some(({result:r})=>r==="fail")?1:0}async function j(t,s,r){const _=await(0,T.ad)(t),{redact:e,screen:u}=l.$p,O=(await B(t,s)).map(a=>{const M=r(a,_),f=(0,d.on)(l.$p.fault()?(0,g.M_)(M):M,_).sort(d.Np);return{input:e(a),result:(0,i.Vj)(f),findings:f.map(R=>(0,P.l)(R,u))}});return m(t,O)}}),5425:((D,E,n)=>{n.r(E),n.d(E,{command:()=>d});var c=n(7055),h=n(1415);const d={argument:"BRANCH",about:`Checks a branch name against the branch rules, or with no argument each line of
standard input. Works outside a repository.`,flags:{},examples:["pr-ship branch feat/ABC-12-export","git branch --show-current | pr-ship branch"],run:i=>(0,h.L)(i,"branch name",c.t.check)}})};
