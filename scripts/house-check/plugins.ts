import { PLUGINS } from "./direction.ts"
import { namesImportedBy } from "./imports.ts"

/** These only check arguments and word the refusals, so they let a plugin do nothing that a user's could not. */
const CHECKS: ReadonlyArray<string> = ["Check", "clientChecks"]

/** What `dialog` and `layout` import from the other packages and users cannot, going by the API report's list. */
export const privateDoors = (files: ReadonlyMap<string, string>, report: string): Array<string> => {
  const open = new Set([...CHECKS, ...Array.from(report.matchAll(/^(?:type )?(\w+)$/gm), ([, name]) => name)])
  return [...files]
    .filter(([path]) => PLUGINS.some((name) => path.startsWith(`packages/${name}/src/`)) && !/\.test(-d)?\./.test(path))
    .flatMap(([path, text]) =>
      namesImportedBy(path, text)
        // All of `api` that they use is `telefect/api`, whose generated names the list leaves out.
        .filter(({ name, source }) => source.startsWith("@telefect/") && source !== "@telefect/api" && !open.has(name))
        .map(({ name, source }) => `${path} imports ${name} from ${source}, which users do not get. Use what they do.`)
    )
}
