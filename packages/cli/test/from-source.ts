// For `node --import`: takes "telefect" from this repository's sources, wherever the file that imports it is.
// A bot file that the command loads needs none of this, since it always gets the command's own copy.
import { registerHooks } from "node:module"

registerHooks({
  resolve: (name, context, next) => {
    const [found, entry = "index"] = /^telefect(?:\/(.+))?$/.exec(name) ?? []
    return next(found === undefined ? name : new URL(`../../../src/${entry}.ts`, import.meta.url).href, context)
  }
})
