import { posix } from "node:path"
import { parseAst } from "vitest/node"

const IMPORTING = new Set([
  "ImportDeclaration",
  "ImportExpression",
  "ExportNamedDeclaration",
  "ExportAllDeclaration",
  "TSImportType"
])

const syntaxOf = (path: string, text: string) =>
  parseAst(text, { lang: path.endsWith(".d.ts") ? "dts" : path.endsWith(".tsx") ? "tsx" : "ts" }, path)

/** What a module imports by a fixed name: values and types, at once or on demand. */
export const importsOf = (path: string, text: string): Array<string> => {
  const found: Array<string> = []
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return
    const { type = "", source } = node as { type?: string; source?: { value?: unknown } | null }
    if (IMPORTING.has(type) && typeof source?.value === "string") found.push(source.value)
    for (const child of Object.values(node)) visit(child)
  }
  visit(syntaxOf(path, text))
  return found
}

/** The paths of the repository's files that a file imports by a relative name. */
export const localImportsOf = (path: string, text: string): Array<string> =>
  (/\.tsx?$/.test(path) ? importsOf(path, text) : [])
    .filter((specifier) => specifier.startsWith("."))
    .map((specifier) => posix.join(posix.dirname(path), specifier))

/** The names in a module's import statements, as their source exports them. A whole module is `*`. */
export const namesImportedBy = (path: string, text: string): Array<{ name: string; source: string }> =>
  syntaxOf(path, text).body.flatMap((node) =>
    node.type === "ImportDeclaration"
      ? node.specifiers.map((each) => ({
          name: each.type === "ImportSpecifier" && each.imported.type === "Identifier" ? each.imported.name : "*",
          source: node.source.value
        }))
      : []
  )
