import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { boolean, type Check, group, orElse, refuse } from "../check.ts"
import { DOWNLOAD, type Requests } from "../request.ts"
import { messageOf, type TelegramError } from "../telegram-error.ts"
import { disk } from "./disk.ts"
import type { Download } from "./download.ts"
import type { SavedFile, SaveTarget } from "./download-types.ts"
import { FileFault } from "./fault.ts"
import { fileName, localPath } from "./path-checks.ts"
import { marked, safeName } from "./safe-name.ts"

interface Target {
  readonly folder: string
  readonly path: string | undefined
  readonly file_name: string | undefined
  readonly overwrite: boolean
}

const readTarget: Check<Target> = (value, key) => {
  const shape = "{ folder } or { path }"
  if (!Predicate.isObject(value)) throw refuse(key, shape, value)
  const { folder, path, file_name, overwrite } = group({
    folder: orElse(localPath, undefined),
    path: orElse(localPath, undefined),
    file_name: orElse(fileName, undefined),
    overwrite: orElse(boolean, false)
  })(value, key)
  if (path === undefined && folder !== undefined) return { folder, path, file_name, overwrite }
  if (path === undefined || (folder ?? file_name) !== undefined) throw refuse(key, `either ${shape}`, value)
  return { folder: disk().paths.dirname(path), path, file_name, overwrite }
}

const isTaken = (error: unknown): boolean => Predicate.hasProperty(error, "code") && error.code === "EEXIST"

/** Gives a file a name that nothing has, not even a link, and tells whether it could. `rename` alone would replace. */
const claim = async (draft: string, path: string): Promise<boolean> => {
  const { fs } = disk()
  try {
    await fs.link(draft, path).catch(async (error: unknown) => {
      if (isTaken(error)) throw error
      // FAT and many network drives have no hard links. There the file is empty for a moment.
      await fs.writeFile(path, "", { flag: "wx" })
      await fs.rename(draft, path)
    })
    return true
  } catch (error) {
    if (isTaken(error)) return false
    throw error
  }
}

const taken = (path: string): FileFault =>
  new FileFault("FileUnwritable", `${JSON.stringify(path)} exists already`, "To replace it, set overwrite: true")

/** Past this many files of one name, counting on would make each save slower than the last. */
const MAX_NUMBER = 100

const publish = async (draft: string, target: Target, senders_name: string): Promise<string> => {
  const { fs, paths } = disk()
  const name = safeName(target.file_name ?? senders_name)
  let path = target.path ?? paths.join(target.folder, name)
  // This replaces a link itself, not what it points to.
  if (target.overwrite) return fs.rename(draft, path).then(() => path)
  for (let number = 2; !(await claim(draft, path)); number++) {
    if (target.path !== undefined) throw taken(path)
    path = paths.join(target.folder, marked(name, number <= MAX_NUMBER ? number : crypto.randomUUID()))
  }
  return path
}

/** Receives a file into a draft beside its place, which gets its name only when it is whole and on the disk. */
export const save: (
  requests: Requests,
  find: Effect.Effect<Download, TelegramError>,
  target: SaveTarget
) => Effect.Effect<SavedFile, TelegramError> = Effect.fnUntraced(function* (requests, find, given) {
  const { outside, redact } = requests.workings
  const target = yield* Effect.catch(
    Effect.try({ try: () => readTarget(given, "target"), catch: messageOf }),
    (message) => requests.fail(DOWNLOAD.name, "InvalidCall", message)
  )
  const { fs, paths } = disk()
  const failure = (error: unknown): TelegramError =>
    (error instanceof FileFault
      ? error
      : new FileFault("FileUnwritable", `The file could not be saved: ${messageOf(error)}`)
    ).toError(DOWNLOAD.name, redact)
  // The disk goes on with what it was asked, so the draft could not be cleared away before that is done.
  const io = <A>(work: () => Promise<A>): Effect.Effect<A, TelegramError> =>
    Effect.uninterruptible(outside(Effect.tryPromise({ try: work, catch: failure })))

  const { folder, path: wanted } = target
  if (wanted !== undefined && !target.overwrite && (yield* io(() => fs.lstat(wanted).catch(() => undefined)))) {
    return yield* failure(taken(wanted))
  }
  const download = yield* find
  const draft = paths.join(folder, `.${crypto.randomUUID()}.part`)
  const handle = yield* Effect.acquireRelease(
    io(() => fs.mkdir(folder, { recursive: true }).then(() => fs.open(draft, "wx"))),
    (opened) => Effect.ignore(io(() => opened.close().finally(() => fs.rm(draft, { force: true }))))
  )
  const file_size = yield* download.into((piece) => io(() => handle.writeFile(piece)))
  yield* io(() => handle.datasync().then(() => handle.close()))
  return { ...download.names, file_size, path: yield* io(() => publish(draft, target, download.names.file_name)) }
}, Effect.scoped)
