import { parse } from "npm:@babel/parser@7.29.21";

type Statement = ReturnType<typeof parse>["program"]["body"][number];
type Declarator = Extract<Statement, { type: "VariableDeclaration" }>["declarations"][number];
type Expression = NonNullable<Declarator["init"]>;

export type ValueType = "text" | "number" | "bigint" | "boolean" | "list" | "object";

/** A variable that a cell declares at its top level. */
export interface Parameter {
  readonly name: string;
  /** Undefined if neither its default nor its annotation tells. */
  readonly type?: ValueType;
  readonly hasDefault: boolean;
  /** Where the default starts and ends in the cell. With no default, both are where the declaration ends. */
  readonly start: number;
  readonly end: number;
}

/** By the parser's name for a literal, or for an annotation. */
const VALUE_TYPES: Readonly<Record<string, ValueType | undefined>> = {
  StringLiteral: "text",
  TemplateLiteral: "text",
  TSStringKeyword: "text",
  NumericLiteral: "number",
  TSNumberKeyword: "number",
  BigIntLiteral: "bigint",
  TSBigIntKeyword: "bigint",
  BooleanLiteral: "boolean",
  TSBooleanKeyword: "boolean",
  ArrayExpression: "list",
  TSArrayType: "list",
  ObjectExpression: "object",
};
const ARITHMETIC_OPERATORS = ["-", "*", "/", "**", "%"];

/** The variables that `code` declares, in their order. Throws a SyntaxError if it is not TypeScript. */
export function findParameters(code: string): Parameter[] {
  const { program } = parse(code, { sourceType: "module", plugins: ["typescript"] });
  return program.body.flatMap(declaratorsOf).flatMap((declarator) => toParameter(declarator) ?? []);
}

function declaratorsOf(statement: Statement): Declarator[] {
  const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  return declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
}

/** A declaration that takes a list or an object apart is no parameter. */
function toParameter({ id, init }: Declarator): Parameter | undefined {
  if (id.type !== "Identifier") return undefined;
  const annotation = id.typeAnnotation?.type === "TSTypeAnnotation" ? id.typeAnnotation.typeAnnotation : undefined;
  const annotatedType = annotation && VALUE_TYPES[annotation.type];
  if (!init) return { name: id.name, type: annotatedType, hasDefault: false, start: id.end!, end: id.end! };

  return {
    name: id.name,
    type: annotatedType ?? typeOf(init),
    hasDefault: true,
    start: init.start!,
    end: init.end!,
  };
}

function typeOf(value: Expression): ValueType | undefined {
  switch (value.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return typeOf(value.expression);
    case "UnaryExpression":
      return ["-", "+"].includes(value.operator) ? typeOf(value.argument) ?? "number" : undefined;
    case "BinaryExpression":
      return ARITHMETIC_OPERATORS.includes(value.operator) ? typeOf(value.right) ?? "number" : undefined;
    case "LogicalExpression":
      return typeOf(value.right);
    case "Identifier":
      return ["Infinity", "NaN"].includes(value.name) ? "number" : undefined;
    default:
      return VALUE_TYPES[value.type];
  }
}
