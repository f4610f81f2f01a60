import { builtin } from "../builtin.ts"

/** Gives a claim up. */
export type Release = () => Promise<void>

/** The flag of `open` that takes an exclusive lock on macOS and the BSDs. Node has no name for it. */
const O_EXLOCK = 0x20

/**
 * Node 20 pads a shorter name with zeros and later versions do not, so they would not see each other's claims. Bun
 * refuses a name of the full length.
 */
const socketNameLength = (): number => (process.versions.bun === undefined ? 108 : 107)

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code

const holdName = (name: string): Promise<Release | undefined> =>
  new Promise((resolve, reject) => {
    const server = builtin("node:net").createServer((socket) => socket.destroy())
    server.on("error", (error) => (codeOf(error) === "EADDRINUSE" ? resolve(undefined) : reject(error)))
    server.listen({ path: name, exclusive: true }, () =>
      resolve(() => new Promise((closed) => void server.close(() => closed())))
    )
    server.unref()
  })

/**
 * Takes something of the kernel's that stands for a folder, and that ends with the process. A file with a process id in it
 * would not do: in a container, every run has the same id.
 */
export const claimFolder = async (folder: string): Promise<Release | undefined> => {
  const { promises: fs, constants } = builtin("node:fs")
  const { dev, ino } = await fs.stat(folder, { bigint: true })
  const name = `telefect-${dev}-${ino}`
  if (process.platform === "win32") return holdName(`\\\\.\\pipe\\${name}`)
  if (process.platform === "linux" || process.platform === "android")
    return holdName(`\0${name}`.padEnd(socketNameLength(), "-"))
  try {
    const file = await fs.open(`${folder}/lock`, constants.O_CREAT | constants.O_NONBLOCK | O_EXLOCK, 0o600)
    return () => file.close()
  } catch (error) {
    if (codeOf(error) === "EAGAIN") return undefined
    throw error
  }
}
