"use strict";exports.id=5425,exports.ids=[5425],exports.modules={1415:((M,e,n)=>{n.d(e,{L:()=>I});var a=n(8321),i=n.n(a),E=n(4472),d=n(8557),P=n(3966),h=n(5431),l=n(7496),u=n(7389),f=n(7700),g=n(671),p=n(9886),A=n(7068),m=n(6657);async function C({positionals:t},s){if(t.length>0)return t;const r=(process.stdin.isTTY?"":(0,u.g)(await(0,a.buffer)(process.stdin))).split(`
`).filter(o=>o.trim()!=="");if(r.length>0)return r;throw new f.yo(`There is no ${s} to check.`,"Give one as an argument, or one on each line of standard input.")}function T({input:t,result:s,findings:_}){const o=`${s==="pass"?(0,l.nI)("green","\u2713"):(0,l.nI)("red","\u2717")} ${(0,g.U)(t).replaceAll(`
`," ")}`;return _.length===0?o:`${o}
${(0,l.vO)(_).replace(/^(?=.)/gm,"  ")}
`}function B(t){const s=t.map(T).join(`
`).trimEnd();if(t.length===1)return s;const _=t.filter(({result:r})=>r==="fail").length;return`${s}

${(0,p.U9)(t.length,"line")} checked, ${_} failed.`}async function I(t,s,_){const r=await(0,A.ad)(t),{redact:o}=h.O.createRedactor(),O=(await C(t,s)).map(c=>{const D=(0,E.on)(_(c,r),r).sort(E.Np);return{input:o(c),result:(0,d.V)(D),findings:D.map(L=>(0,P.l)(L,o))}});return t.format==="json"?(0,m.Q2)(O):(0,m.yy)(B(O)),O.some(({result:c})=>c==="fail")?1:0}}),5425:((M,e,n)=>{n.r(e),n.d(e,{command:()=>E});var a=n(7055),i=n(1415);const E={argument:"BRANCH",about:`Checks a branch name against the branch rules, or with no argument each line of
standard input. Works outside a repository.`,flags:{},examples:["pr-ship branch feat/ABC-12-export","git branch --show-current | pr-ship branch"],run:d=>(0,i.L)(d,"branch name",a.t.check)}})};
