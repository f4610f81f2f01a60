// One build, one server and one browser for all the browser tests.
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { chromium } from "playwright-core"
import type { TestProject } from "vitest/node"
import { servePlayground } from "../build/serve.ts"

declare module "vitest" {
  interface ProvidedContext {
    playground_url: string
    browser_endpoint: string
  }
}

const findChromium = (): string => {
  const paths = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"))
  const found = process.env.CHROMIUM ?? paths.find((path) => existsSync(path))
  if (found === undefined) throw new Error("The browser tests need chromium on PATH, or its path in CHROMIUM.")
  return found
}

export default async function setup({ provide }: TestProject): Promise<() => Promise<void>> {
  const executablePath = findChromium()
  const server = await servePlayground({ port: 0 })
  try {
    await server.built
    const browser = await chromium.launchServer({
      executablePath,
      host: "127.0.0.1",
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        // Intercepting requests would also answer CORS preflights, which the tests must be able to see.
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
      ]
    })
    provide("playground_url", server.url)
    provide("browser_endpoint", browser.wsEndpoint())
    return async () => void (await Promise.all([browser.close(), server.close()]))
  } catch (error) {
    await server.close()
    throw error
  }
}
