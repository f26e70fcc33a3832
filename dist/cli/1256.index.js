"use strict";exports.id=1256,exports.ids=[1256],exports.modules={1256:((K,g,r)=>{r.r(g),r.d(g,{command:()=>F});var R=r(1036),$=r(7700),T=r(4472),v=r(1961),U=r(9706),f=r(6333),i=r(5693);function G(n){const t=Object.entries(f.y0).map(([e,s])=>({id:e,group:(0,v.F8)(e),defaultLevel:s.level,level:n&&(0,T.In)(e,n),fixed:s.fixed??!1,waivers:n?(0,U.l)(e,n):[],summary:s.summary,details:s.details&&(0,i.hd)(s.details),remedy:(0,i.hd)(s.remedy),example:s.example}));return f.l1.flatMap(({names:e})=>e).flatMap(e=>t.filter(({group:s})=>s===e))}function x(n){return f.l1.find(({names:t})=>t.includes(n))?.intro.map(i.hd)??[]}var y=r(7997),c=r(9886);const j=f.l1.flatMap(({names:n})=>n),w=[...j,...Object.keys(f.y0)];function S(n,t){return(0,y.Y)(n,t)<=(t.length>6?2:1)}function B(n,t){const[o,e]=[n.split("/"),t.split("/")];return o.length===e.length?e.every((s,u)=>S(o[u]??"",s)):n===e[1]||(0,y.Y)(n,t)===1}function I(n){const t=(0,c.$Q)(n,60),o=t.trim().toLowerCase();if(w.includes(o))return o;const e=w.filter(a=>B(o,a)).map(a=>`"${a}"`),s=e.length>0?` Did you mean ${(0,c.c3)(e,e.length,"or")}?`:"",u=j.find(a=>o.startsWith(`${a}/`));throw new $.yo(`"${t}" is not a rule or a group.${s}`,u?`\`pr-ship explain ${u}\` lists the rules of that group.`:"`pr-ship explain` lists them all.")}var p=r(5063),M=r(5140),P=r(671);const l="  ",A={error:"warning",warning:"error",notice:"off",off:"error"};function L({defaultLevel:n,level:t=n,fixed:o}){return o?`${t}, always`:t===n?t:`${t} in your config, ${n} by default`}function d(n,...t){return`${(0,p.nI)("bold",n)}
${t.join(`

`)}`}function E(n,t,{width:o,configPath:e}){const s=`Set error, warning, notice or off in ${e}. Only an error fails the check, and a guess or what the author cannot mend stays a warning. A pull request is judged by the config on its base.`;return d("To change the level",(0,i.LV)(s,o,l),`${l}rules:
${l}  ${n}: ${t}`)}function N(n,t){const{id:o,group:e,remedy:s,example:u,level:a=n.defaultLevel}=n,{width:h}=t,O=(0,c.c3)(n.waivers.map(H=>`"${(0,P.U)(H)}"`),5,"or");return[`${(0,p.nI)("bold",o)}  ${L(n)}`,(0,i.LV)((0,v.Pr)(n),h,l),d("Remedy",(0,i.LV)(s,h,l)),u&&d("Example",`${l}Before: ${u.before}
${l}After:  ${u.after}`),O&&d("Waiver",(0,i.LV)(`The label ${O} waives it on one pull request.`,h,l)),!n.fixed&&E(o,A[a],t),(0,i.LV)(`\`pr-ship explain ${e}\` says what holds for all ${e} rules.`,h)].filter(Boolean).join(`

`)}function V(n,t){return n.map(o=>`${(0,p.nI)("bold",o.id)}  ${L(o)}
${(0,i.LV)(o.summary,t,l)}`).join(`
`)}function W(n,t,o){const{width:e}=o;return[V(t,e),...x(n).map(s=>(0,i.dK)(s,e)),f.P.includes(n)&&E(n,"warning",o),(0,i.LV)("`pr-ship explain RULE` gives the meaning and remedy of one rule.",e)].filter(Boolean).join(`

`)}function C(n,{width:t}){return[...[...(0,M.$)(n,({group:e})=>e).values()].map(e=>V(e,t)),(0,i.LV)("`pr-ship explain RULE` or `pr-ship explain GROUP` says more.",t)].join(`

`)}var D=r(7788),m=r(6657);async function Q(n){try{return await(0,D.ad)(n)}catch(t){if(n.has("config")||n.has("settings")||!(t instanceof $.yo))throw t;const e=`The config could not be used, so these are the default levels.
${t.message}
`;(0,m.qB)(e);return}}function Y(n,t,o){if(n===void 0)return{json:{rules:t},text:C(t,o)};const e=t.find(({id:a})=>a===n);if(e)return{json:e,text:N(e,o)};const s=t.filter(({group:a})=>a===n);return{json:{group:n,intro:x(n).join(`

`),rules:s},text:W(n,s,o)}}const F={argument:"RULE",about:`Says what a rule means, its level under your config, how to mend a finding and
how to change the level. Given a group, it lists that group's rules; with no
argument, all of them. Works outside a repository.`,flags:{},examples:["pr-ship explain title/case","pr-ship explain secrets","pr-ship explain --format json"],async run(n){const[t]=n.positionals.map(I),{json:o,text:e}=Y(t,G(await Q(n)),{width:Math.min(process.stdout.columns||80,80),configPath:n.value("config")??R.Bi});return n.format==="json"?(0,m.Q2)(o):(0,m.yy)(e),0}}})};
