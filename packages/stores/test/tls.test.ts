import { execFileSync, spawnSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import type { Socket } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createServer, type TLSSocket } from "node:tls"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { storeAt } from "./store-at.ts"
import { listen } from "./tcp-proxy.ts"

const SERVERS = [
  ["PostgreSQL", "postgres"],
  ["MySQL", "mysql"],
  ["Redis", "redis"]
] as const
type Kind = (typeof SERVERS)[number][0]

/** A MySQL server's first packet, with every capability of the low half, TLS among them. */
const GREETING = Buffer.from(
  `\x0a8.0.0\0\x01\0\0\0saltsalt\0\xff\xff\x2d\x02\0\x08\0\x15${"\0".repeat(10)}saltsaltsalt\0mysql_native_password\0`,
  "latin1"
)

/** Says what a server says before TLS begins. */
const preamble = (kind: Kind, socket: Socket, upgrade: () => void): void => {
  if (kind === "Redis") return upgrade()
  if (kind === "MySQL") socket.write(Buffer.concat([Buffer.of(GREETING.length, 0, 0, 0), GREETING]))
  socket.once("readable", () => {
    socket.read(kind === "MySQL" ? 36 : 8)
    if (kind === "PostgreSQL") socket.write("S")
    upgrade()
  })
}

describe.skipIf(spawnSync("openssl", ["version"]).status !== 0)("over TLS", () => {
  let folder: string
  const file = (name: string) => join(folder, name)
  const trusting = (name: string) => `sslrootcert=${encodeURIComponent(file(`${name}.pem`))}`

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "telefect-test-"))
    const names = { named: "DNS:localhost", numbered: "IP:127.0.0.1", other: "DNS:other.invalid" }
    for (const [name, alternative] of Object.entries(names)) {
      const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=${name}`
      const output = `-addext subjectAltName=${alternative} -keyout ${name}.key -out ${name}.pem`
      execFileSync("openssl", `${request} ${output}`.split(" "), { cwd: folder, stdio: "ignore" })
    }
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  describe.each(SERVERS)("%s", (kind, scheme) => {
    /** Opens a store on a server that hangs up at the login. Gives that login, if it came over TLS, and the error. */
    const dial = async (certificate: string, host: string, query: string) => {
      let login: { servername: unknown; client: unknown } | undefined
      const [key, cert] = ["key", "pem"].map((type) => readFileSync(file(`${certificate}.${type}`)))
      const server = createServer({ key, cert, requestCert: true, rejectUnauthorized: false }, (secure: TLSSocket) => {
        secure.on("error", () => {})
        secure.once("data", () => {
          login = { servername: secure.servername, client: secure.getPeerCertificate().subject?.CN }
          secure.destroy()
        })
      })
      const port = await listen((socket) => preamble(kind, socket, () => server.emit("connection", socket)))
      const store = storeAt({ kind, url: `${scheme}://bot:hunter2@${host}:${port}/0?${query}`, name: "telefect" })
      const error = await Promise.resolve(store.open(1)).catch(({ message }) => message)
      return { login, error }
    }

    it("logs in to a server that it trusts, and tells it its name", async () => {
      for (const mode of ["sslmode=verify-full&", "ssl=true&", ""]) {
        expect(await dial("named", "localhost", mode + trusting("named"))).toMatchObject({
          login: { servername: "localhost" }
        })
      }
    })

    it("sends no login to a server that it does not trust", async () => {
      for (const query of ["sslmode=verify-full", "ssl=true", `sslmode=verify-full&${trusting("other")}`]) {
        expect(await dial("named", "localhost", query)).toEqual({
          login: undefined,
          error: expect.stringMatching(/self.signed certificate/)
        })
      }
    })

    it("sends no login to a server with another's name", async () => {
      expect(await dial("other", "localhost", `sslmode=verify-full&${trusting("other")}`)).toEqual({
        login: undefined,
        error: expect.stringContaining("does not match")
      })
    })

    it("checks an IP address as it does a name", async () => {
      expect((await dial("numbered", "127.0.0.1", trusting("numbered"))).login).toBeDefined()
      expect(await dial("named", "127.0.0.1", trusting("named"))).toEqual({
        login: undefined,
        error: expect.stringContaining("does not match")
      })
    })

    it("with no-verify takes any certificate", async () => {
      expect((await dial("other", "localhost", "sslmode=no-verify")).login).toBeDefined()
    })

    it("shows a certificate of its own", async () => {
      const own = new URLSearchParams({ sslcert: file("other.pem"), sslkey: file("other.key") })
      expect((await dial("named", "localhost", `${trusting("named")}&${own}`)).login).toMatchObject({ client: "other" })
    })

    it("names a file that is not there", async () => {
      expect((await dial("named", "localhost", trusting("missing"))).error).toContain(file("missing.pem"))
    })

    if (kind === "PostgreSQL") return

    it("with verify-ca checks the issuer alone", async () => {
      expect((await dial("other", "localhost", `sslmode=verify-ca&${trusting("other")}`)).login).toBeDefined()
      expect((await dial("other", "localhost", `sslmode=verify-ca&${trusting("named")}`)).login).toBeUndefined()
    })
  })
})

describe.each(SERVERS.slice(1))("a url for %s", (kind, scheme) => {
  it.each([
    ["ssl-mode=REQUIRED", "has the parameter ssl-mode, which would be ignored. Set TLS with sslmode=verify-full"],
    ["sslaccept=strict", "has the parameter sslaccept"],
    ["tls=true", "has the parameter tls"],
    ["useSSL=true", "has the parameter useSSL"],
    ["sslmode=verify-full&ssl={}", "has the parameter ssl,"],
    ["sslmode=prefer", "not one of verify-full, require, verify-ca, no-verify, disable"],
    ["sslmode=verify-ca", "Add sslrootcert"],
    ["sslmode=disable&sslrootcert=ca.pem", "both on and off"],
    ["sslmode=require&ssl=false", "both on and off"]
  ])("with %s is refused at once", (query, fault) => {
    expect(() => storeAt({ kind, url: `${scheme}://127.0.0.1/0?${query}`, name: "telefect" })).toThrow(fault)
  })
})
