// Parses all of XPath 1.0, and the part of 3.1 that the evaluator has.
// https://www.w3.org/TR/xpath-10/#section-Expressions  https://www.w3.org/TR/xpath-31/#id-grammar
import {
  AXES,
  type Axis,
  type Expression,
  type StepExpression,
  type WrittenKind,
  type WrittenName,
} from './expression.js';
import type { ExpressionToken, XPathVersion } from './tokens.js';

/** The binary operators, from the loosest to the tightest. `unary` marks the place of the signs. */
const LEVELS = {
  '1.0': ['or', 'and', '= !=', '< <= > >=', '+ -', '* div mod', 'unary', '|'],
  '3.1': [
    'or',
    'and',
    '= != < <= > >= eq ne lt le gt ge is',
    '||',
    'to',
    '+ -',
    '* div idiv mod',
    '| union',
    'intersect except',
    'unary',
    '!',
  ],
};
export const PRECEDENCE = {
  '1.0': precedenceOf(LEVELS['1.0']),
  '3.1': precedenceOf(LEVELS['3.1']),
};
const ASSOCIATIVE = new Set(['or', 'and', '|']);
/** In 3.1, `a = b = c` is a mistake. */
const UNCHAINED = new Set([PRECEDENCE['3.1'].get('='), PRECEDENCE['3.1'].get('to')]);
const KINDS = new Set(['node', 'text', 'comment', 'processing-instruction']);
/** Parsing and evaluation recurse over an expression, so its depth has a limit. */
const DEEPEST = 500;

const ANY_NODE: WrittenKind = { kind: 'node' };
const step = (axis: Axis, { reading }: ExpressionToken): StepExpression => ({
  kind: 'step',
  axis,
  reading,
  test: ANY_NODE,
  predicates: [],
});

function precedenceOf(levels: readonly string[]): Map<string, number> {
  return new Map(levels.flatMap((level, i) => level.split(' ').map((text) => [text, i] as const)));
}

/** @throws SyntaxError with XPath's code, the cause and the place. */
export function parseExpression(
  source: string,
  tokens: readonly ExpressionToken[],
  version: XPathVersion,
): Expression {
  return new Parser(source, tokens, version).whole();
}

class Parser {
  readonly #source: string;
  readonly #tokens: readonly ExpressionToken[];
  readonly #version: XPathVersion;
  readonly #is31: boolean;
  #index = 0;
  #depth = 0;

  constructor(source: string, tokens: readonly ExpressionToken[], version: XPathVersion) {
    this.#source = source;
    this.#tokens = tokens;
    this.#version = version;
    this.#is31 = version === '3.1';
  }

  whole(): Expression {
    const expression = this.#sequence();
    if (this.#token.type !== 'end') throw this.#expected('an operator or the end');
    return expression;
  }

  /** `Expr ::= ExprSingle ("," ExprSingle)*` */
  #sequence(): Expression {
    const operands = [this.#single()];
    while (this.#is31 && this.#accept(',')) operands.push(this.#single());
    return operands.length === 1 ? operands[0] : { kind: 'operation', operator: ',', operands };
  }

  /** `ExprSingle ::= ForExpr | LetExpr | QuantifiedExpr | IfExpr | OrExpr` */
  #single(): Expression {
    const outer = this.#descend();
    const { text } = this.#token;
    let expression: Expression;
    if (this.#is31 && /^(?:for|let|some|every)$/.test(text) && this.#next.type === 'variable') {
      this.#index++;
      expression = this.#binding(text);
    } else if (this.#is31 && text === 'if' && this.#next.text === '(') {
      expression = this.#conditional();
    } else {
      expression = this.#binary(0);
    }
    this.#depth = outer;
    return expression;
  }

  #binding(keyword: string): Expression {
    if (this.#token.type !== 'variable') throw this.#expected('a variable');
    const name = this.#take().text.slice(1);
    this.#expect(keyword === 'let' ? ':=' : 'in');
    const value = this.#single();
    if (this.#accept(',')) {
      return { kind: 'binding', keyword, name, value, body: this.#binding(keyword) };
    }
    this.#expect(keyword === 'for' || keyword === 'let' ? 'return' : 'satisfies');
    return { kind: 'binding', keyword, name, value, body: this.#single() };
  }

  #conditional(): Expression {
    this.#index += 2;
    const operands = [this.#sequence()];
    this.#expect(')');
    for (const keyword of ['then', 'else']) {
      this.#expect(keyword);
      operands.push(this.#single());
    }
    return { kind: 'operation', operator: 'if', operands };
  }

  /** Parses the binary operators of precedence `least` and tighter. */
  #binary(least: number): Expression {
    const precedence = PRECEDENCE[this.#version];
    const outer = this.#depth;
    let left = least <= precedence.get('unary')! ? this.#unary() : this.#path();
    for (let last = -1; ;) {
      const { text } = this.#token;
      const level = text === 'unary' ? -1 : (precedence.get(text) ?? -1);
      if (level < least) break;
      if (this.#is31 && level === last && UNCHAINED.has(level)) throw this.#expected('the end');
      last = level;
      this.#descend();
      const operator = text === 'union' ? '|' : text;
      const operands = [left];
      do {
        this.#index++;
        operands.push(this.#binary(level + 1));
      } while (ASSOCIATIVE.has(text) && this.#token.text === text);
      left = { kind: 'operation', operator, operands };
    }
    this.#depth = outer;
    return left;
  }

  /** `UnaryExpr ::= UnionExpr | "-" UnaryExpr` */
  #unary(): Expression {
    if (!this.#accept('-')) return this.#path();
    this.#descend();
    const operands = [this.#binary(PRECEDENCE[this.#version].get('unary')!)];
    return { kind: 'operation', operator: 'negate', operands };
  }

  /** `PathExpr ::= LocationPath | FilterExpr (("/" | "//") RelativeLocationPath)?` */
  #path(): Expression {
    const outer = this.#depth;
    const isAbsolute = this.#token.text === '/' || this.#token.text === '//';
    const steps: Expression[] = [isAbsolute ? { kind: 'root' } : this.#step(true)];
    if (isAbsolute && this.#token.text === '/' && !startsStep(this.#next)) {
      this.#index++;
      return steps[0];
    }
    for (;;) {
      const slash = this.#token;
      if (this.#accept('//')) steps.push(step('descendant-or-self', slash));
      else if (!this.#accept('/')) break;
      this.#descend();
      steps.push(this.#step(this.#is31));
    }
    this.#depth = outer;
    return steps.length === 1 ? steps[0] : { kind: 'path', steps };
  }

  /** `Step ::= AxisSpecifier NodeTest Predicate* | "." | ".."`, or a `FilterExpr` if one is allowed. */
  #step(allowsFilter: boolean): Expression {
    const first = this.#token;
    if (this.#accept('..')) {
      return { ...step('parent', first), predicates: this.#is31 ? this.#predicates() : [] };
    }
    if (!this.#is31 && this.#accept('.')) return { kind: 'context' };
    const { type, text } = this.#token;
    const isCall = type === 'name' && this.#next.text === '(' && !this.#isKind(text);
    if ((type === 'name' && !isCall) || text === '@') {
      return {
        ...step(this.#axis(), first),
        test: this.#nodeTest(),
        predicates: this.#predicates(),
      };
    }
    if (!allowsFilter) throw this.#expected('a step');
    const base = this.#primary();
    const predicates = this.#predicates();
    return predicates.length === 0 ? base : { kind: 'filter', base, predicates };
  }

  /** `AxisSpecifier ::= AxisName "::" | "@"?` */
  #axis(): Axis {
    if (this.#accept('@')) return 'attribute';
    if (this.#next.text !== '::') return 'child';
    const axis = AXES.find((name) => name === this.#token.text);
    if (axis === undefined) throw this.#expected('the name of an axis');
    this.#index += 2;
    return axis;
  }

  /** `NodeTest ::= NameTest | NodeType "(" ")" | "processing-instruction" "(" Literal ")"` */
  #nodeTest(): WrittenName | WrittenKind {
    const { type, text } = this.#token;
    if (type !== 'name') throw this.#expected('a name, * or a test such as text()');
    if (this.#next.text !== '(' || !this.#isKind(text)) return this.#nameTest();
    this.#index += 2;
    let target: string | undefined;
    if (text === 'processing-instruction') {
      if (this.#token.type === 'string') target = this.#string();
      else if (this.#is31 && /^[\w.-]+$/.test(this.#token.text)) target = this.#take().text;
    }
    this.#expect(')');
    return { kind: text as WrittenKind['kind'], target };
  }

  #nameTest(): WrittenName {
    const { text } = this.#token;
    if (text.endsWith('}') || text === '*:*' || (!this.#is31 && /^(?:\*:|Q\{)/.test(text))) {
      throw this.#expected(
        "a name of XPath 1.0; for any namespace, write *[local-name() = 'name']",
      );
    }
    this.#index++;
    if (text.startsWith('Q{')) {
      const [uri, local] = text.slice(2).split('}');
      return { kind: 'name', prefix: '', uri, local };
    }
    const [local, prefix = text === '*' ? '*' : ''] = text.split(':').reverse();
    return { kind: 'name', prefix, local };
  }

  /** `Predicate ::= "[" Expr "]"` */
  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.#accept('[')) {
      predicates.push(this.#sequence());
      this.#expect(']');
    }
    return predicates;
  }

  /** `PrimaryExpr ::= VariableReference | "(" Expr ")" | Literal | Number | FunctionCall` */
  #primary(): Expression {
    const { type, text } = this.#token;
    if (type === 'string') return { kind: 'string', value: this.#string() };
    if (type === 'variable') return { kind: 'variable', name: this.#take().text.slice(1) };
    if (type === 'name') return this.#call();
    if (type === 'number') {
      this.#index++;
      return { kind: 'number', value: Number(text), isInteger: /^\d+$/.test(text) };
    }
    if (this.#accept('.')) return { kind: 'context' };
    if (!this.#accept('(')) throw this.#expected('an expression');
    if (this.#is31 && this.#accept(')')) return { kind: 'operation', operator: ',', operands: [] };
    const inner = this.#sequence();
    this.#expect(')');
    // Without this, `a/(b[1])` and `(..)[1]` could not be told from steps.
    return inner.kind === 'step' ? { kind: 'path', steps: [inner] } : inner;
  }

  /** `FunctionCall ::= FunctionName "(" (Argument ("," Argument)*)? ")"` */
  #call(): Expression {
    const { text } = this.#take();
    const operands: Expression[] = [];
    this.#expect('(');
    if (!this.#accept(')')) {
      do operands.push(this.#single());
      while (this.#accept(','));
      this.#expect(')');
    }
    return { kind: 'call', name: this.#is31 ? text.replace(/^fn:/, '') : text, operands };
  }

  #string(): string {
    const { text } = this.#take();
    return text.slice(1, -1).replaceAll(text[0] + text[0], text[0]);
  }

  #isKind(name: string): boolean {
    return KINDS.has(name) || (this.#is31 && name === 'element');
  }

  get #token(): ExpressionToken {
    return this.#tokens[this.#index];
  }

  get #next(): ExpressionToken {
    return this.#tokens[this.#index + 1] ?? this.#token;
  }

  #take(): ExpressionToken {
    return this.#tokens[this.#index++];
  }

  #accept(text: string): boolean {
    if (this.#token.text !== text) return false;
    this.#index++;
    return true;
  }

  #expect(text: string): void {
    if (!this.#accept(text)) throw this.#expected(`"${text}"`);
  }

  /** Goes one level deeper, and returns the previous level. */
  #descend(): number {
    if (this.#depth >= DEEPEST) throw this.#error(`the expression is over ${DEEPEST} levels deep`);
    return this.#depth++;
  }

  #expected(what: string): SyntaxError {
    const { type, text } = this.#token;
    if (text === '"' || text === "'") return this.#error('a string is not closed');
    return this.#error(`found ${type === 'end' ? 'the end' : `"${text}"`}, but expected ${what}`);
  }

  #error(cause: string): SyntaxError {
    const { start } = this.#token;
    const from = Math.max(start - 40, 0);
    const excerpt = this.#source.slice(from, start + 40).replace(/\s/g, ' ');
    const caret = `${' '.repeat(start - from)}^`;
    return new SyntaxError(
      `XPST0003: at character ${start + 1}, ${cause}\n  ${excerpt}\n  ${caret}`,
    );
  }
}

/** Whether a `/` before this token has a path after it. */
export function startsStep({ type, text }: ExpressionToken): boolean {
  return type === 'symbol' ? /^(?:[@(]|\.\.?)$/.test(text) : type !== 'end';
}
