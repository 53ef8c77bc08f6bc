/** @typedef {import('eslint').Rule.Node} Node */

const MESSAGE =
  'This drops the cause of a failure. Log it (src/shared/log), rethrow it, or turn it into a fault.';

/** @type {(call: import('estree').CallExpression) => import('estree').Node | undefined} */
function errorHandlerOf({ callee, arguments: [first, second] }) {
  if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return undefined;
  const { name } = callee.property;
  if (name === 'catch') return first;
  const listensForError = ['on', 'once'].includes(name) && first?.value === 'error';
  return name === 'then' || listensForError ? second : undefined;
}

/**
 * Refuses a catch clause, a rejection handler or an `error` listener that never reads its error.
 * A handler that is imported, or that a call returns, is trusted.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noDroppedCause = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { sourceCode } = context;

    /** @type {(owner: Node, parameter?: Node | null) => boolean} */
    const reads = (owner, parameter) =>
      Boolean(parameter) &&
      sourceCode
        .getDeclaredVariables(owner)
        .filter(
          ({ identifiers: [name] }) =>
            name.range[0] >= parameter.range[0] && name.range[1] <= parameter.range[1],
        )
        .flatMap(({ references }) => references)
        .some((use) => use.isRead() && use.identifier.parent.operator !== 'void');

    /** @type {(handler: Node) => Node | undefined} The function that a name in this file stands for. */
    const resolve = (handler) => {
      if (handler.type !== 'Identifier') return handler;
      const use = sourceCode
        .getScope(handler)
        .references.find(({ identifier }) => identifier === handler);
      const [definition] = use?.resolved?.defs ?? [];
      return definition?.type === 'FunctionName' ? definition.node : definition?.node.init;
    };

    return {
      CatchClause(node) {
        if (!reads(node, node.param)) context.report({ node, message: MESSAGE });
      },
      CallExpression(call) {
        const handler = errorHandlerOf(call);
        const target = handler && resolve(handler);
        if (target?.type.includes('Function') && !reads(target, target.params[0]))
          context.report({ node: handler, message: MESSAGE });
      },
    };
  },
};
