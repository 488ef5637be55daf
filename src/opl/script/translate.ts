// OPL Script is old JavaScript with a few rules of its own. This rewrites those as calls to the prelude's helpers.

import { type AnyNode, type Program, parse } from 'acorn';
import { errorAt, type Place } from '../source/fault.js';

export interface Translation {
  /** The body of a function. */
  readonly code: string;
  /** Where an offset in `code` came from. */
  placeOf(offset: number): Place;
}

const OPERATOR_HELPERS: Readonly<Record<string, string>> = {
  '+': '$add',
  '==': '$same',
  '===': '$identical',
  '!=': '$differ',
  '!==': '$distinct',
};
/** Alone in a statement these would print nothing, which no one means. */
const PRINTERS = /^print(Solution|(External|Internal|Calculated)Data)$/;
/** `static function`, and the comments and strings in which those words mean nothing. */
const STATIC = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\bstatic(?=\s+function\b)/g;

export function translate(written: string, at: Place): Translation {
  const placeAt = (offset: number): Place => ({ source: at.source, offset: at.offset + offset });
  const code = written.replace(STATIC, (part) => (part === 'static' ? ' '.repeat(part.length) : part));
  let program: Program;
  try {
    program = parse(code, {
      ecmaVersion: 5,
      preserveParens: true,
      allowReturnOutsideFunction: true,
      allowReserved: true,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    throw errorAt(
      placeAt(Number(error.pos)),
      `in this script: ${error.message.replace(/ \(\d+:\d+\)$/, '').toLowerCase()}`,
    );
  }
  const rewriter = new Rewriter(code);
  rewriter.rewriteBlock(program, (offset) => written.slice(0, offset).trimEnd().endsWith('static'));
  return { code: rewriter.output, placeOf: (offset) => placeAt(rewriter.originOf(offset)) };
}

/** A data file's `invoke`: calls the function with the value and its name. The result is −1 if it returns false. */
export function invocation(functionName: string, name: string, at: Place): Translation {
  const literal = JSON.stringify(name);
  return { code: `return ${functionName}(thisOplModel[${literal}],${literal})===false?-1:0`, placeOf: () => at };
}

class Rewriter {
  output = '';
  /** How much of the code has been dealt with. */
  private done = 0;
  /** Where each piece of the output starts, there and in the code. */
  private readonly pieces: { output: number; code: number; isCopy: boolean }[] = [];

  constructor(private readonly code: string) {}

  /** Functions outlive their block unless they are static, and a last statement such as `status;` is its result. */
  rewriteBlock({ body }: Program, isStatic: (offset: number) => boolean): void {
    for (const node of body) {
      if (node.type === 'FunctionDeclaration' && !isStatic(node.start))
        this.emit(`globalThis.${node.id.name}=${node.id.name};`);
    }
    const last = body.findLast(({ type }) => type !== 'EmptyStatement');
    for (const node of body) {
      const isResult = node === last && node.type === 'ExpressionStatement' && isPlainValue(node.expression);
      if (isResult) this.around(';return ', node, '');
      else this.visit(node);
    }
    this.copyTo(this.code.length);
  }

  originOf(offset: number): number {
    const piece = this.pieces.findLast(({ output }) => output <= offset);
    return piece ? piece.code + (piece.isCopy ? offset - piece.output : 0) : 0;
  }

  private visit(node: AnyNode): void {
    if (node.type === 'BinaryExpression' && node.operator in OPERATOR_HELPERS) {
      this.asCall(OPERATOR_HELPERS[node.operator], node, [node.left, node.right]);
    } else if (node.type === 'AssignmentExpression' && node.operator === '+=') this.addition(node);
    else if (node.type === 'UnaryExpression' && node.operator === 'typeof') {
      this.copyTo(node.start);
      this.done = node.argument.start;
      this.around('$typeOf(()=>(', node.argument, '))');
    } else if (node.type === 'ForInStatement') {
      this.visit(node.left);
      this.replace(node.left.end, node.right.start, ' of ');
      this.around('$each((', node.right, '))');
      this.visit(node.body);
    } else if (node.type === 'ExpressionStatement' && isPrinter(node.expression))
      this.around('write(', node.expression, ')');
    else {
      for (const child of childrenOf(node)) {
        const helper = helperFor(child, node);
        if (helper) this.around(`${helper}((`, child, '))');
        else this.visit(child);
      }
    }
  }

  /** `a += b`, with the parts of `a` worked out once. */
  private addition(node: AnyNode & { type: 'AssignmentExpression' }): void {
    const { left, right } = node;
    if (left.type === 'Identifier') {
      this.replace(left.end, right.start, '');
      this.around(`=$add(${left.name},`, right, ')');
    } else if (left.type === 'MemberExpression') {
      const name = this.code.slice(left.property.start, left.property.end);
      this.around('$addTo(', left.object, ',');
      this.done = left.property.start;
      if (left.computed) this.around('$key((', left.property, ')),');
      else this.emit(`"${name}",`);
      this.done = right.start;
      this.around('', right, ')');
    } else this.visit(right);
  }

  private asCall(helper: string, node: AnyNode, [left, right]: readonly AnyNode[]): void {
    this.copyTo(node.start);
    this.around(`${helper}(`, left, ',');
    this.done = right.start;
    this.around('', right, ')');
  }

  private around(before: string, node: AnyNode, after: string): void {
    this.copyTo(node.start);
    // A blank, in case a keyword comes just before.
    this.emit(` ${before}`);
    this.visit(node);
    this.copyTo(node.end);
    this.emit(after);
  }

  private replace(start: number, end: number, text: string): void {
    this.copyTo(start);
    this.emit(text);
    this.done = end;
  }

  private copyTo(end: number): void {
    if (end <= this.done) return;
    this.emit(this.code.slice(this.done, end), true);
    this.done = end;
  }

  private emit(text: string, isCopy = false): void {
    this.pieces.push({ output: this.output.length, code: this.done, isCopy });
    this.output += text;
  }
}

/** A tuple must be able to index an array, and a decision variable counts as its value in a test. */
function helperFor(child: AnyNode, parent: AnyNode): string | undefined {
  if (child.type === 'Literal' || child.type === 'BinaryExpression') return undefined;
  if (parent.type === 'MemberExpression') return parent.computed && child === parent.property ? '$key' : undefined;
  const isTest =
    ('test' in parent && child === parent.test) ||
    (parent.type === 'SwitchStatement' && child === parent.discriminant) ||
    (parent.type === 'UnaryExpression' && parent.operator === '!') ||
    parent.type === 'LogicalExpression';
  return isTest ? '$plain' : undefined;
}

function childrenOf(node: AnyNode): AnyNode[] {
  const parts: unknown[] = Object.values(node).flat();
  return parts
    .filter((part): part is AnyNode => typeof part === 'object' && part !== null && 'type' in part)
    .sort((left, right) => left.start - right.start);
}

function isPlainValue({ type }: AnyNode): boolean {
  return type === 'Literal' || type === 'Identifier' || type === 'UnaryExpression';
}

function isPrinter(node: AnyNode): boolean {
  const property = node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && node.callee.property;
  return property !== false && property.type === 'Identifier' && PRINTERS.test(property.name);
}
