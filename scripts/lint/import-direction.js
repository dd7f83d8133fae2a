// Keeps imports running one way, and lets a subgraph reach another only through its api.ts.
import path from 'node:path';

const subgraphsInReach = {
  'gateway/auth': ['account'],
  'subgraphs/cart': ['account', 'catalog'],
  'subgraphs/checkout': ['account', 'cart', 'catalog'],
  'subgraphs/tracking': ['catalog'],
};

function partOf(file) {
  const [top, second] = file.split('/');
  if (top === 'subgraphs' || (top === 'gateway' && second === 'auth')) return `${top}/${second}`;
  return top;
}

/** Why `importer` may not import `target`, both relative to the project's root; or nothing. */
export function objectionTo(importer, target) {
  const from = partOf(importer);
  const to = partOf(target);
  if (from === to || from === 'cli' || to === 'platform') return undefined;
  if (from === 'gateway' && to === 'gateway/auth') return undefined;
  if (!subgraphsInReach[from]?.some((name) => to === `subgraphs/${name}`)) {
    return `${from} may not import from ${to}.`;
  }
  return target === `${to}/api.ts` ? undefined : `${from} may reach ${to} only through its api.ts.`;
}

export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const fromRoot = (file) => path.relative(context.cwd, file).replaceAll(path.sep, '/');
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = path.resolve(path.dirname(context.filename), source.value);
      const message = objectionTo(fromRoot(context.filename), fromRoot(target));
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
