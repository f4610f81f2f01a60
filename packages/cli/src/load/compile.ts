import { readFileSync } from "node:fs"
import { transform } from "sucrase"

/** Node's own type stripping is not used: Node 20 has none, and later ones refuse enums. */
export const isTypeScript = (path: string): boolean => /\.m?ts$/.test(path)

/** A file as JavaScript, with every line where it was. */
export const compile = (path: string): string => {
  const source = readFileSync(path, "utf8").replace(/^\uFEFF/, "")
  if (!isTypeScript(path)) return source
  try {
    return transform(source, { transforms: ["typescript"], disableESTransforms: true }).code
  } catch (error) {
    const { message, loc } = error as Error & { readonly loc?: { readonly line: number } }
    const failure = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ""))
    failure.stack = `SyntaxError: ${failure.message}\n    at ${path}:${loc?.line ?? 1}:1`
    throw failure
  }
}
