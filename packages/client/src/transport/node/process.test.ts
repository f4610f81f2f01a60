import { execFile } from "node:child_process"
import { createServer } from "node:http"
import * as https from "node:https"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { Rolldown } from "tsdown"
import { expect, it } from "vitest"
import { inlineUndici } from "../../../../../scripts/inline-undici.ts"
import { certificate, echo, httpProxy, watch } from "../../../test/network.ts"
import { tempFolder } from "../../../test/servers.ts"

/** Bundles a program that makes one call, with undici fitted as it is for dist, and gives what it prints. */
const run = async (base_url, { flags = [], env = {}, before = "", after = "" }) => {
  const folder = tempFolder()
  const [input, file] = [join(folder, "source.mjs"), join(folder, "bundle.mjs")]
  const source = `
    import { makeTgBotClient } from ${JSON.stringify(join(import.meta.dirname, "../../index.ts"))}
    ${before}
    const client = makeTgBotClient({ bot_token: "1:a", base_url: "${base_url}", retry: { attempts: 1 } })
    console.log(await client.execute("send_message", { chat_id: 1, text: "hi" }))
    ${after}`
  writeFileSync(input, source)
  await Rolldown.build({ input, platform: "node", plugins: [inlineUndici()], output: { file, codeSplitting: false } })
  return (await promisify(execFile)(process.execPath, [...flags, file], { env })).stdout
}

it("--use-env-proxy is obeyed, and an idle connection does not keep the process alive", async () => {
  const identity = await certificate()
  const [api, proxy] = [await watch(https.createServer({ ...identity, keepAliveTimeout: 0 }, echo)), await httpProxy()]
  const printed = await run(api.url, {
    flags: ["--use-env-proxy"],
    env: { HTTPS_PROXY: proxy.url },
    before: `import tls from "node:tls"
      tls.setDefaultCACertificates([${JSON.stringify(identity.cert)}])
      const net = process.getBuiltinModule("node:net")
      const [connect, sockets] = [net.connect, []]
      net.connect = (options) => sockets[sockets.push(connect(options)) - 1]`,
    after: `process.on("exit", () => console.log(sockets.map((socket) => socket.readyState).join()))`
  })
  expect([printed, proxy.targets]).toEqual(["hi\nopen\n", [`127.0.0.1:${api.port}`]])
})

it("a tracing agent that listens to undici is not told the path, which holds the token", async () => {
  const { url } = await watch(createServer(echo))
  const before = `import { subscribe } from "node:diagnostics_channel"
    subscribe("undici:request:create", ({ request }) => console.log(request.path))`
  const after = `await fetch("${url}/seen", { method: "POST", body: "{}" })`
  expect(await run(url, { before, after })).toBe("hi\n/seen\n")
})
