interface Builtins {
  "node:fs": typeof import("node:fs")
  "node:net": typeof import("node:net")
  "node:path": typeof import("node:path")
  "node:sqlite": typeof import("node:sqlite")
  "node:url": typeof import("node:url")
}

/** One of Node's modules, with no import for a bundler or another runtime to trip over. `needs` says what lacks it. */
export const builtin = <Name extends keyof Builtins>(
  name: Name,
  needs: string = "This store needs a file system, as Node, Bun and Deno have"
): Builtins[Name] => {
  const module = globalThis.process?.getBuiltinModule?.(name as string)
  if (module !== undefined) return module as Builtins[Name]
  const version = globalThis.process?.versions?.node
  throw new Error(`${needs}: ${version === undefined ? "this runtime" : `Node ${version}`} has no ${name}.`)
}
