// The declarations that compiled chains need.
import type { NodePath, types } from '@babel/core';
import type { Builders, Identifier, Path } from './syntax.js';

export class Temporaries {
  private readonly names = new Map<Path, string[]>();
  private count = 0;
  private refusal: string | undefined;

  constructor(
    private readonly t: Builders,
    private readonly program: NodePath<types.Program>,
  ) {}

  /** The name of a new variable in `host`. */
  add(host: Path, hint: string): string {
    // Babel finds a free name by counting up from 1, so a fresh hint keeps that from being quadratic.
    const name = this.program.scope.generateUid(`${hint}${String(++this.count)}_`);
    if (!this.names.has(host)) this.names.set(host, []);
    this.names.get(host)?.push(name);
    return name;
  }

  /** A function that throws what `some` throws for an absent value. */
  refuse(): Identifier {
    return this.t.identifier((this.refusal ??= this.program.scope.generateUid('refuse')));
  }

  declare(): void {
    const { t } = this;
    for (const [{ node }, names] of this.names) {
      const variables = names.map((name) => t.variableDeclarator(t.identifier(name)));
      this.statementsOf(node as types.Program | types.Function).unshift(
        t.variableDeclaration('var', variables),
      );
    }
    if (!this.refusal) return;
    // Presets have run by now, so all that is written here must be ES5: no template literal.
    const message = t.binaryExpression(
      '+',
      t.binaryExpression(
        '+',
        t.stringLiteral('some() expected a value but got '),
        t.identifier('value'),
      ),
      t.stringLiteral('. Use Option.fromNullable.'),
    );
    const body = t.blockStatement([
      t.throwStatement(t.newExpression(t.identifier('TypeError'), [message])),
    ]);
    this.program.node.body.push(
      t.functionDeclaration(this.refuse(), [t.identifier('value')], body),
    );
  }

  private statementsOf(host: types.Program | types.Function): types.Statement[] {
    if (host.type === 'Program') return host.body;
    if (host.body.type !== 'BlockStatement') {
      Object.assign(host, { expression: false });
      host.body = this.t.blockStatement([this.t.returnStatement(host.body)]);
    }
    return host.body.body;
  }
}
