import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { CommandError, EXIT } from "../failure.ts"
import { inLine } from "../output.ts"
import { npm } from "./npm.ts"

/** Where a project keeps its copy of the package, so that it installs on another machine and in Docker. */
export const VENDORED = "vendor/telefect.tgz"

/** Where a project gets Telefect. */
export type Source =
  | { readonly kind: "git" | "url"; readonly specifier: string }
  | { readonly kind: "tarball"; readonly specifier: string; bytes(): Promise<Uint8Array> }

/** The package that this command is a part of. */
export interface OwnPackage {
  readonly folder: string
  readonly manifest: Record<"devDependencies" | "peerDependencies", Readonly<Record<string, string>>>
}

/** Finds the package, from its sources as from its build. */
export const ownPackage = (folder: string = dirname(fileURLToPath(import.meta.url))): OwnPackage => {
  const path = join(folder, "package.json")
  const manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {}
  if (manifest.name === "telefect") return { folder, manifest }
  if (dirname(folder) === folder) throw new CommandError("This copy of Telefect has no package.json. Install it again.")
  return ownPackage(dirname(folder))
}

const packed = async ({ folder, manifest }: OwnPackage): Promise<Uint8Array> => {
  if (!existsSync(join(folder, "dist/index.js"))) {
    throw new CommandError(`Telefect is not built. Run npm run setup in ${folder}, or give --from.`)
  }
  const stage = mkdtempSync(join(tmpdir(), "telefect-pack-"))
  try {
    for (const name of ["dist", "LICENSE", "README.md"].filter((each) => existsSync(join(folder, each)))) {
      cpSync(join(folder, name), join(stage, name), { recursive: true })
    }
    // npm would run `prepare`, and an installed copy has no sources to build.
    writeFileSync(join(stage, "package.json"), JSON.stringify({ ...manifest, scripts: undefined }, undefined, 2))
    const lines: Array<string> = []
    const is_packed = await npm(["pack", "--loglevel=error"], stage, (line) => lines.push(line))
    const tarball = readdirSync(stage).find((name) => name.endsWith(".tgz"))
    if (is_packed && tarball !== undefined) return readFileSync(join(stage, tarball))
    throw new CommandError(`${lines.join("\n")}\nnpm could not pack this copy of Telefect. Give --from instead.`)
  } finally {
    rmSync(stage, { recursive: true, force: true })
  }
}

const tarballAt = (from: string): Uint8Array => {
  let cause = "is not a gzipped tarball"
  try {
    const bytes = readFileSync(from.startsWith("file://") ? new URL(from) : from.replace(/^file:/, ""))
    if (bytes[0] === 0x1f && bytes[1] === 0x8b) return bytes
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    cause = code === "EISDIR" ? "is a folder" : code === "ENOENT" ? "does not exist" : `cannot be read (${code})`
  }
  throw new CommandError(
    `--from: "${inLine(from)}" ${cause}. Give a tarball from npm pack, or a git URL such as git+file:///path/to/clone.`,
    EXIT.usage
  )
}

/** Reads `--from`. The package is not on npm, so the default is the copy that is running. */
export const sourceOf = (from: string | undefined, own: OwnPackage): Source => {
  const specifier = `file:${VENDORED}`
  if (from === undefined) return { kind: "tarball", specifier, bytes: () => packed(own) }
  if (/^(git(\+(https?|ssh|file))?:\/\/|(github|gitlab|bitbucket):)\S+$/.test(from)) {
    return { kind: "git", specifier: from }
  }
  if (/^git@[^\s:]+:\S+$/.test(from)) return { kind: "git", specifier: `git+ssh://${from}` }
  if (/^https?:\/\/\S+\.git(#\S*)?$/.test(from)) return { kind: "git", specifier: `git+${from}` }
  if (/^https?:\/\/\S+$/.test(from)) return { kind: "url", specifier: from }
  const bytes = tarballAt(from)
  return { kind: "tarball", specifier, bytes: async () => bytes }
}
