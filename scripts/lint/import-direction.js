import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

/** @type {(filename: string, specifier: string) => string} */
function targetOf(filename, specifier) {
  if (isBuiltin(specifier)) return 'node';
  if (specifier.startsWith('.')) {
    const path = relative(ROOT, resolve(dirname(filename), specifier)).replaceAll(sep, '/');
    return path.startsWith('src/shared/node/') ? 'node' : path;
  }
  return /^(electron|keytar)(\/|$)/.test(specifier) ? 'electron' : 'libraries';
}

/**
 * Allows only the listed imports: paths from the project's root, or `node`, `electron` (with
 * keytar) and `libraries`. Unlike `no-restricted-imports`, it resolves paths and sees `import()`.
 * @type {import('eslint').Rule.RuleModule}
 */
export const importDirection = {
  meta: { type: 'problem', schema: { type: 'array', items: { type: 'string' } } },
  create(context) {
    /** @type {(node: { source?: import('estree').Node | null }) => void} */
    const check = ({ source }) => {
      if (source?.type !== 'Literal') return;
      const target = targetOf(context.filename, String(source.value));
      if (context.options.some((allowed) => `${target}/`.startsWith(`${allowed}/`))) return;
      context.report({
        node: source,
        message: `Imports run one way. This layer may use only: ${context.options.join(', ')}.`,
      });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
