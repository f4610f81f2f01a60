import { ROOT, run } from "./command.ts"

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
export const findRuntimes = (): Promise<Array<Runtime>> => Promise.all([node("node"), node(process.execPath)])
