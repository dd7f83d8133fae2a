// In Node 20, `{ ...a, b }` gives each result a hidden class of its own. That takes 50 times as
// long, slows down all code that reads the result, and fills the old heap. `{ ...null, ...a, b }`
// means the same and does none of it.

function steady(node) {
  for (const child of Object.values(node)) if (typeof child === 'object' && child) steady(child);
  const [first, second] = node.type === 'ObjectExpression' ? node.properties : [];
  if (first?.type !== 'SpreadElement' || !second) return;
  node.properties.unshift({ ...first, arguments: { type: 'NullLiteral', span: first.spread } });
}

/** Like SWC's `transform`, which it calls with `options`. */
export async function transformWithSteadySpreads(code, options) {
  const { transform } = await import('@swc/core');
  const plugin = (program) => (steady(program), program);
  return transform(code, code.includes('...') ? { ...options, plugin } : options);
}
