import { posix } from "node:path"
import { importsOf } from "./imports.ts"

/** The packages whose types refer to each other across files. `npm run lint` keeps their values free of cycles. */
const TANGLED: ReadonlyArray<string> = ["api", "bot", "client"]

/** Each largest set of files that all lead to each other, counting imports of types alone. */
const knotsOf = (files: ReadonlyMap<string, string>): Array<Array<string>> => {
  const edges = new Map<string, Array<string>>()
  for (const [path, text] of files) {
    if (!/\.tsx?$/.test(path)) continue
    const own = importsOf(path, text).filter((specifier) => specifier.startsWith("."))
    edges.set(
      path,
      own.map((specifier) => posix.join(posix.dirname(path), specifier))
    )
  }
  const reach = new Map<string, Set<string>>()
  for (const [path, targets] of edges) {
    const reached = new Set(targets)
    for (const each of reached) for (const next of edges.get(each) ?? []) reached.add(next)
    reach.set(path, reached)
  }
  return [...reach].flatMap(([path, reached]) => {
    const knot = [...reached].filter((other) => reach.get(other)?.has(path)).toSorted()
    return knot[0] === path ? [knot] : []
  })
}

/** The knots outside the packages that are known to have them. */
export const cycles = (files: ReadonlyMap<string, string>): Array<string> =>
  knotsOf(files)
    .filter((knot) => !TANGLED.some((name) => knot.every((path) => path.startsWith(`packages/${name}/`))))
    .map((knot) => `These import each other: ${knot.join(", ")}. Move what they share into a file of its own.`)
