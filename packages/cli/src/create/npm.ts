import { spawn, spawnSync } from "node:child_process"
import { delimiter } from "node:path"
import { createInterface } from "node:readline"
import { CommandError } from "../failure.ts"

/** Runs npm, hands on each line that it prints, and gives whether it succeeded. No argument may come from a user. */
export const npm = (args: ReadonlyArray<string>, cwd: string, onLine: (line: string) => void): Promise<boolean> =>
  new Promise((resolve, reject) => {
    // On Windows npm is a batch file, which only a shell can start.
    const child =
      process.platform === "win32"
        ? spawn(["npm", ...args].join(" "), { cwd, shell: true })
        : spawn("npm", args, { cwd })
    child.stdin.end()
    for (const input of [child.stdout, child.stderr]) createInterface({ input }).on("line", onLine)
    child.on("error", ({ message }) => reject(new CommandError(`npm did not start (${message}). Put it on the PATH.`)))
    child.on("close", (code) => resolve(code === 0))
  })

/** Whether a Node of this version runs TypeScript files and has SQLite. */
export const isRecent = (version: string): boolean => {
  const [major = 0, minor = 0] = version.replace(/^v/, "").split(".").map(Number)
  return major >= 24 || (major === 22 && minor >= 19)
}

/** The version of the Node that the user's shell starts. This process may be on another, which a project brought. */
export const machinesNode = (): string => {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"))
  const { status, stdout } = spawnSync("node", ["--version"], { env: { PATH: folders.join(delimiter) } })
  return status === 0 ? String(stdout).trim() : process.version
}
