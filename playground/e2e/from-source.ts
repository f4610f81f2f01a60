// Makes Node take "telefect" from this repository's sources, wherever the file that imports it is.
import { registerHooks } from "node:module"

registerHooks({
  resolve: (name, context, next) => {
    const [found, entry = "index"] = /^telefect(?:\/(.+))?$/.exec(name) ?? []
    return next(found === undefined ? name : new URL(`../../src/${entry}.ts`, import.meta.url).href, context)
  }
})
