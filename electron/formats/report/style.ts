export const REPORT_STYLE = `
:root { color-scheme: light dark; --text: light-dark(#1d2228, #e8eaed); --quiet: light-dark(#566069, #aab2bb);
  --rule: light-dark(#d5d9de, #444b53); --line-0: light-dark(#1f5fbf, #8ab4f8); --line-1: light-dark(#b3541e, #f0a36b);
  --line-2: light-dark(#1c7a4d, #7bd0a3); --line-3: light-dark(#8042b0, #c9a2ee); }
body { margin: 0; color: var(--text); background: light-dark(#fff, #1b1e22); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 62rem; margin: 2rem auto; padding: 0 1.5rem; }
h2 { margin-top: 2.2rem; padding-bottom: 0.2rem; border-bottom: 1px solid var(--rule); }
h3 { margin: 1.6rem 0 0.4rem; font-size: 1rem; }
small { color: var(--quiet); }
mark { color: inherit; background: light-dark(#ffe9a3, #5c4a12); }
table { margin: 0.6rem 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.7rem; border-bottom: 1px solid var(--rule); text-align: start; vertical-align: top; }
th { font-weight: 600; }
.figures td, .figures thead th + th { text-align: end; }
.prose { width: 100%; font-size: 0.9rem; }
.columns { display: flex; flex-wrap: wrap; gap: 0 1.5rem; font-size: 0.85rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr)); gap: 1rem; }
.cards section { padding: 0.8rem 1rem; border: 1px solid var(--rule); border-radius: 8px; break-inside: avoid; }
.cards h3, .cards p { margin: 0 0 0.3rem; font-size: 0.9rem; }
.cards strong { font-size: 1.8rem; }
details { padding: 0.3rem 0; border-bottom: 1px solid var(--rule); }
summary { cursor: pointer; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0.1rem 2rem; padding: 0.7rem 0;
  border-top: 1px solid var(--rule); break-inside: avoid; overflow-wrap: anywhere; }
.across { grid-column: 1 / -1; }
.sentence { margin-bottom: 0.3rem; font-size: 1.05rem; line-height: 1.7; white-space: pre-wrap; }
.nested { text-decoration: underline 2px var(--line-1); text-underline-offset: 0.3em; }
.term { padding-inline-start: 0.6rem; border-inline-start: 2px solid var(--rule); }
.term b { font-weight: 600; }
.inner { margin-inline-start: 1.2rem; border-color: var(--line-1); }
code { overflow-wrap: anywhere; }
.together { white-space: nowrap; }
.stacked { display: flex; width: 18rem; height: 1.3rem; }
.key { display: inline-block; width: 0.9rem; height: 0.9rem; }
[class*='fill-'] { print-color-adjust: exact; }
.fill-0 { background: repeating-linear-gradient(45deg, var(--line-0) 0 3px, transparent 0 5px); }
.fill-1 { background: light-dark(#b02458, #f591b4); }
.fill-2 { background: repeating-linear-gradient(90deg, var(--line-3) 0 2px, transparent 0 4px); }
.fill-3 { background: repeating-linear-gradient(-45deg, var(--line-1) 0 3px, transparent 0 5px); }
.fill-4 { background: repeating-linear-gradient(0deg, var(--quiet) 0 2px, transparent 0 4px); }
svg { width: 100%; height: auto; font-size: 13px; }
svg text { fill: currentColor; }
`;
