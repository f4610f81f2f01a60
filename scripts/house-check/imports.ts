import { parseAst } from "vitest/node"

const IMPORTING = new Set([
  "ImportDeclaration",
  "ImportExpression",
  "ExportNamedDeclaration",
  "ExportAllDeclaration",
  "TSImportType"
])

/** What a module imports by a fixed name: values and types, at once or on demand. */
export const importsOf = (path: string, text: string): Array<string> => {
  const found: Array<string> = []
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return
    const { type = "", source } = node as { type?: string; source?: { value?: unknown } | null }
    if (IMPORTING.has(type) && typeof source?.value === "string") found.push(source.value)
    for (const child of Object.values(node)) visit(child)
  }
  visit(parseAst(text, { lang: path.endsWith(".d.ts") ? "dts" : path.endsWith(".tsx") ? "tsx" : "ts" }, path))
  return found
}
