import { ROOT, run } from "./command.ts"
import { type Tools, VERSIONS } from "./tools.ts"

/** Something that runs a user's JavaScript. */
export interface Runtime {
  readonly name: string
  /** The command, to which a file's name is added. */
  readonly command: readonly [string, ...Array<string>]
  readonly has_sqlite: boolean
}

const node = async (file: string): Promise<Runtime> => ({
  name: `Node ${await run([file, "--version"], { cwd: ROOT })}`,
  command: [file],
  has_sqlite: (await run([file, "-p", "!!process.getBuiltinModule('node:sqlite')"], { cwd: ROOT })).includes("true")
})

/** The machine's own Node, and the checkout's. */
export const findNodes = (): Promise<[Runtime, Runtime]> => Promise.all([node("node"), node(process.execPath)])

const DENO_PERMISSIONS = [
  "--allow-net=127.0.0.1,localhost",
  "--allow-env",
  "--allow-read",
  "--allow-write",
  "--allow-sys"
]

/** `fileStore` claims its folder with a local socket, whose name cannot be listed beforehand. */
export const withLocalSockets = ({ command: [file, ...args], ...rest }: Runtime): Runtime => ({
  ...rest,
  command: [file, ...args.map((arg) => arg.replace(/^--allow-net=.*/, "--allow-net"))]
})

export const otherRuntimes = ({ bun, deno }: Tools): Array<Runtime> => [
  { name: `Bun ${VERSIONS.bun}`, command: [bun, "--no-install"], has_sqlite: true },
  { name: `Deno ${VERSIONS.deno}`, command: [deno, "run", "--cached-only", ...DENO_PERMISSIONS], has_sqlite: true }
]
