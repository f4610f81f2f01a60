import { fileURLToPath } from "node:url"
import { build } from "tsdown"

const PACKAGE = new URL("..", import.meta.url)
const BUILT = new URL("../../dist/", PACKAGE)

/** The compiled form of a contender's bot. */
export const botFile = (scenario: string, contender: string): string =>
  fileURLToPath(new URL(`dist/${scenario}/${contender}.js`, PACKAGE))

/**
 * Turns the bots into JavaScript, because Node's type stripper would add its own load time and memory to each. No
 * library is bundled: each is loaded as it is published, Telefect from its `dist`.
 */
export const compileBots = async (): Promise<void> => {
  await build({
    config: false,
    cwd: fileURLToPath(PACKAGE),
    entry: "src/bots/*/*.ts",
    root: "src/bots",
    fixedExtension: false,
    dts: false,
    deps: { neverBundle: [/^telefect(\/|$)/] },
    outputOptions: {
      paths: (id) => (/^telefect(\/|$)/.test(id) ? new URL(`${id.slice(9) || "index"}.js`, BUILT).href : id)
    },
    logLevel: "warn"
  })
}
