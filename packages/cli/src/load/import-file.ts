import module from "node:module"
import { pathToFileURL } from "node:url"
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads"

let news: MessagePort | undefined
let loads = 0

const installHooks = async (): Promise<MessagePort> => {
  const { port1, port2: port } = new MessageChannel()
  if (typeof module.registerHooks === "function") {
    const { initialize, resolve, load } = await import("./hooks.ts")
    initialize({ port })
    module.registerHooks({ resolve: resolve as module.ResolveHookSync, load })
  } else {
    // Only the built command runs on a Node this old. See tsdown.config.ts.
    module.register(new URL("./cli-hooks.js", import.meta.url), { data: { port }, transferList: [port] })
  }
  return port1
}

let installed: Promise<unknown> | undefined

/** Imports a file, TypeScript too. It and the files that it imports by path are read and run anew each time. */
export const importFile = async (path: string): Promise<unknown> => {
  await (installed ??= installHooks().then((port) => (news = port)))
  return import(/* @vite-ignore */ `${pathToFileURL(path).href}?load=${++loads}`)
}

/** The files that were imported, or looked for in vain, since this was last asked. Packages are left out. */
export const takeImported = (): Array<string> => {
  const paths = new Set<string>()
  for (let next; news !== undefined && (next = receiveMessageOnPort(news)) !== undefined;) paths.add(next.message)
  return [...paths]
}
