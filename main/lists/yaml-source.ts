import {
  Composer,
  isAlias,
  isNode,
  Lexer,
  LineCounter,
  Parser,
  visit,
  type Alias,
  type CST,
  type Document,
  type Node,
} from 'yaml';
import { t } from '../../shared/messages/index.ts';
import { plainText } from '../../shared/plain-text.ts';
import type { Findings } from './findings.ts';

const TOKEN_LIMIT = 320_000;
const DEPTH_LIMIT = 32;
const ALIAS_LIMIT = 100;
const VISIT_LIMIT = 200_000;
const say = t.lists.mistake;

/** A YAML file, parsed within limits of size, depth and alias expansion. */
export class YamlSource {
  readonly documents: Document[];
  private readonly lines = new LineCounter();
  private readonly targets = new Map<Alias, Node>();
  private visits = 0;

  constructor(
    text: string,
    private readonly findings: Findings,
  ) {
    // In the failsafe schema every scalar is a string: `no` is Norway, and `00…01` a fingerprint.
    // A repeated key is read each time, as when two files were joined with `cat`.
    const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
    // Left alone it gathers an Error for every mistake, which a hostile file makes 300 MB of.
    const report = composer['onError'] as (...details: unknown[]) => void;
    let reports = 0;
    composer['onError'] = (...details: [unknown, unknown, unknown, isWarning?: boolean]) => {
      if (!details[3] && reports++ === 0) report(...details);
    };
    this.documents = [...composer.compose(this.tokens(text), true, text.length)];
    for (const document of this.documents) {
      const [error] = document.errors;
      if (error) throw this.syntaxError(error.pos[0], error.message);
      if (text.includes('*')) this.resolveAliases(document);
    }
  }

  lineOf(node: unknown): number {
    return this.lineAt((isNode(node) ? node.range?.[0] : undefined) ?? 0);
  }

  /** Every walk reads nodes through here, which ends alias loops and "billion laughs" files. */
  follow(node: unknown, depth: number): unknown {
    if (depth > DEPTH_LIMIT) throw this.findings.fatal(this.lineOf(node), say.tooDeep(DEPTH_LIMIT));
    this.spend(node);
    return isAlias(node) ? this.targets.get(node) : node;
  }

  spend(node: unknown): void {
    if (++this.visits > VISIT_LIMIT) throw this.findings.fatal(this.lineOf(node), say.tooManyParts);
  }

  private lineAt(offset: number): number {
    return Math.max(1, this.lines.linePos(offset).line);
  }

  private syntaxError(offset: number, message: string) {
    return this.findings.fatal(this.lineAt(offset), say.syntax(plainText(message.slice(0, 100))));
  }

  /** Checks the limits while parsing, before a hostile file has cost any memory to speak of. */
  private *tokens(text: string): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    const refuse = (why: string) => this.findings.fatal(this.lineAt(parser.offset), why);
    let count = 0;
    this.lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      if (++count > TOKEN_LIMIT) throw refuse(say.tooManyParts);
      if (parser.stack.length > DEPTH_LIMIT) throw refuse(say.tooDeep(DEPTH_LIMIT));
      for (const token of parser.next(lexeme)) {
        if (token.type === 'error') throw this.syntaxError(token.offset, token.message);
        yield token;
      }
    }
    yield* parser.end();
  }

  private resolveAliases(document: Document): void {
    const anchors = new Map<string, Node>();
    visit(document, {
      Value: (_, node) => {
        if (node.anchor) anchors.set(node.anchor, node);
      },
      Alias: (_, alias) => {
        const refuse = (why: string) => this.findings.fatal(this.lineOf(alias), why);
        const target = anchors.get(alias.source);
        if (!target) throw refuse(say.unknownAlias(plainText(alias.source.slice(0, 60))));
        if (this.targets.size === ALIAS_LIMIT) throw refuse(say.tooManyAliases(ALIAS_LIMIT));
        this.targets.set(alias, target);
      },
    });
  }
}
