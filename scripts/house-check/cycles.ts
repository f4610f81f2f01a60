import { posix } from "node:path"
import { localImportsOf } from "./imports.ts"

/** Types may refer to each other, but only within a folder, and no more than a reader can hold in mind. */
const MAX_CIRCLE = 12

/** Each largest set of files that all lead to each other. `npm run lint` keeps values out of such circles. */
const circlesOf = (files: ReadonlyMap<string, string>): Array<Array<string>> => {
  // Generated types refer to the few that are written by hand, and nobody has to follow them.
  const written = [...files].filter(([path]) => !path.includes("/generated/"))
  const edges = new Map(written.map(([path, text]) => [path, localImportsOf(path, text)]))
  const reach = new Map<string, Set<string>>()
  for (const [path, targets] of edges) {
    const reached = new Set(targets)
    for (const each of reached) for (const next of edges.get(each) ?? []) reached.add(next)
    reach.set(path, reached)
  }
  return [...reach].flatMap(([path, reached]) => {
    const circle = [...reached].filter((other) => reach.get(other)?.has(path)).toSorted()
    return circle[0] === path ? [circle] : []
  })
}

/** The circles of imports that cross folders or are too large, counting imports of types alone. */
export const cycles = (files: ReadonlyMap<string, string>): Array<string> =>
  circlesOf(files)
    .filter((circle) => circle.length > MAX_CIRCLE || new Set(circle.map(posix.dirname)).size > 1)
    .map(
      (circle) =>
        `These import each other: ${circle.join(", ")}. A circle may have at most ${MAX_CIRCLE} files, all in one folder. Move what they share into a file of its own.`
    )
