"use strict";exports.id=425,exports.ids=[425],exports.modules={5425:((P,o,n)=>{n.r(o),n.d(o,{command:()=>l});var e=n(5687),D=n(4401);const l={argument:"BRANCH",about:`Checks a branch name against the branch rules, or with no argument each line of
standard input. Works outside a repository.`,flags:{},examples:["pr-ship branch feat/ABC-12-export","git branch --show-current | pr-ship branch"],run:E=>(0,D.Z)(E,"branch name",e.D)}}),4401:((P,o,n)=>{n.d(o,{Z:()=>B});var e=n(8321),D=n.n(e),l=n(3966),E=n(3136),i=n(6229),c=n(7496),m=n(5753),h=n(7389),f=n(7700),g=n(671),p=n(9886),A=n(2320),u=n(6657);async function C({positionals:t},s){if(t.length>0)return t;const r=(process.stdin.isTTY?"":(0,h.g)(await(0,e.buffer)(process.stdin))).split(`
`).filter(a=>a.trim()!=="");if(r.length>0)return r;throw new f.yo(`There is no ${s} to check.`,"Give one as an argument, or one on each line of standard input.")}function T({input:t,result:s,findings:_}){const a=`${s==="pass"?(0,c.nI)("green","\u2713"):(0,c.nI)("red","\u2717")} ${(0,g.U)(t).replaceAll(`
`," ")}`;return _.length===0?a:`${a}
${(0,c.vO)(_).replace(/^(?=.)/gm,"  ")}
`}function j(t){const s=t.map(T).join(`
`).trimEnd();if(t.length===1)return s;const _=t.filter(({result:r})=>r==="fail").length;return`${s}

${(0,p.U9)(t.length,"line")} checked, ${_} failed.`}async function B(t,s,_){const r=await(0,A.a)(t),{redact:a}=(0,m.l)(),O=(await C(t,s)).map(d=>{const M=(0,E.on)(_(d,r),r.rules).sort(E.Np);return{input:a(d),result:(0,i.V)(M),findings:M.map(I=>(0,l.l)(I,a))}});return t.format==="json"?(0,u.Q2)(O):(0,u.yy)(j(O)),O.some(({result:d})=>d==="fail")?1:0}})};
