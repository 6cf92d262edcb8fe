import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '../..');

/** @type {Record<string, string[]>} The layers that each may import besides itself. */
const LAYERS = {
  core: [],
  server: ['core'],
  components: ['core'],
  cli: ['core'],
  app: ['components', 'server', 'core'],
};

/** Folders of `server/` that every service stands on. The others are services. */
const FOUNDATIONS = ['platform', 'db'];

/** @type {Record<string, (service: string) => boolean>} */
const BARRED_SERVICES = {
  platform: () => true,
  db: () => true,
  policy: () => true,
  actions: (service) => ['git', 'publish', 'proposals'].includes(service),
};

const IMPURE_PACKAGES = /^(node:|react|next|@prisma\/|fs$|path$|isomorphic-git|falkordb)/;

/**
 * Why `from` may not import `specifier`, or undefined when it may.
 * @param {string} from a path from the project's root
 * @param {string} specifier
 * @param {boolean} typeOnly
 * @returns {string | undefined}
 */
export function importFault(from, specifier, typeOnly) {
  const [layer = '', service = ''] = from.split('/');
  const allowed = LAYERS[layer];
  if (!allowed) return undefined;
  if (!specifier.startsWith('.') && !specifier.startsWith('@/')) {
    const impure = layer === 'core' && IMPURE_PACKAGES.test(specifier);
    return impure ? '`core` is pure: no I/O, no React, no Prisma.' : undefined;
  }

  const target = specifier.startsWith('@/')
    ? specifier.slice(2)
    : path.posix.join(path.posix.dirname(from), specifier);
  const [targetLayer = '', targetService = '', ...inner] = target.split('/');
  if (targetLayer === 'testing') return 'Only tests may import `testing`.';
  if (!(targetLayer in LAYERS)) return undefined;
  if (typeOnly && target === 'server/api' && layer !== 'core' && layer !== 'server') {
    return undefined;
  }
  if (from === 'cli/commands/serve.ts' && target === 'server/runtime') return undefined;
  if (targetLayer !== layer && !allowed.includes(targetLayer)) {
    return `\`${layer}\` may not import \`${targetLayer}\`.`;
  }

  if (targetLayer !== 'server' || (layer === 'server' && targetService === service)) {
    return undefined;
  }
  if (inner.length > 0) return `Use \`server/${targetService}\` through its index.ts.`;
  if (layer !== 'server') return undefined;
  if (service === 'api' && targetService === 'db' && !typeOnly) {
    return 'A router calls a service, never the database.';
  }
  if (['api', 'runtime'].includes(targetService) && service !== 'runtime') {
    return `A service may not import \`server/${targetService}\`.`;
  }
  // The platform names the types of the handles that it carries.
  if (FOUNDATIONS.includes(targetService) || (typeOnly && service === 'platform')) return undefined;
  return BARRED_SERVICES[service]?.(targetService)
    ? `\`${service}\` may not call \`${targetService}\`.`
    : undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layersRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = path.relative(ROOT, context.filename).replaceAll(path.sep, '/');
    /** @param {import('eslint').Rule.Node & { source?: object | null, importKind?: string, exportKind?: string }} node */
    const check = (node) => {
      const specifier = node.source && 'value' in node.source ? node.source.value : undefined;
      if (typeof specifier !== 'string') return;
      const message = importFault(from, specifier, (node.importKind ?? node.exportKind) === 'type');
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
