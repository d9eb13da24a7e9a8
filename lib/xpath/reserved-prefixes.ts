// fontoxpath never asks what its own prefixes mean, yet documents use them too: OpenDocument binds
// `math` to MathML. So names with such a prefix are given another before it sees them.

// `xs` is left out: it names types in many places, and documents bind it to the same namespace.
const RESERVED = 'fn|map|array|math|local|fontoxpath';
const ALIAS = 'soxtree.';
const NAME_PART = String.raw`[\w.\-\xb7-\uffff]`;
const TOKEN = new RegExp(
  [
    String.raw`"[^"]*"|'[^']*'|Q\{[^}]*\}|\(:.*?:\)`,
    // A variable.
    String.raw`\$\s*${NAME_PART}+(?::${NAME_PART}+)?`,
    // A name test, which unlike a function has no arguments and no arity.
    String.raw`(${RESERVED}):(?:\*|${NAME_PART}+(?!${NAME_PART}|\s*(?:\((?!:)|#)))`,
    String.raw`[A-Za-z_\xb7-\uffff]${NAME_PART}*`,
  ].join('|'),
  'gs',
);

/** The expression with an alias for each reserved prefix in a name test, if that prefix is bound. */
export function withAliases(expression: string, isBound: (prefix: string) => boolean): string {
  return expression.replace(TOKEN, (token, prefix?: string) =>
    prefix !== undefined && isBound(prefix) ? ALIAS + token : token,
  );
}

/** The prefix that an alias stands for; any other as it is. */
export function withoutAlias(prefix: string): string {
  return prefix.startsWith(ALIAS) ? prefix.slice(ALIAS.length) : prefix;
}
