import { type ChildProcess, execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { writeFile } from "node:fs/promises"
import { type AddressInfo, createServer } from "node:net"
import { join } from "node:path"
import { promisify } from "node:util"
import type { Endpoint } from "./endpoint.ts"

/** A port that was free can be taken before nginx binds it. */
const TRIES = 3

const CERTIFICATE =
  "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=bench " +
  "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem"

// Every path is in the run's folder. nginx repeats no request, so any duplicate is the bot's.
const configuration = (port: number, upstream: string): string => `
daemon off;
pid nginx.pid;
lock_file nginx.lock;
error_log stderr notice;
events { worker_connections 8192; }
http {
  access_log off;
  ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path temp;`).join(" ")}
  upstream api { server ${upstream} max_fails=0; keepalive 1024; keepalive_requests 1000000; }
  server {
    listen 127.0.0.1:${port} ssl backlog=4096;
    ssl_certificate cert.pem;
    ssl_certificate_key key.pem;
    ssl_protocols TLSv1.2 TLSv1.3;
    keepalive_requests 1000000;
    location / {
      proxy_pass http://api;
      proxy_http_version 1.1;
      proxy_set_header Connection "";
      proxy_next_upstream off;
      proxy_max_temp_file_size 0;
    }
  }
}
`

const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
}

/** A real nginx with TLS in front of an endpoint, on loopback, with a certificate that is made for this run. */
export class Nginx implements Endpoint {
  readonly mistake: Promise<unknown>
  readonly env: Readonly<Record<string, string>>
  readonly #upstream: Endpoint
  readonly #folder: string
  #master: ChildProcess | undefined
  #ended: Promise<string> = Promise.resolve("")

  /** It keeps its files in `folder`. */
  constructor(upstream: Endpoint, folder: string) {
    this.#upstream = upstream
    this.#folder = folder
    this.mistake = upstream.mistake
    this.env = { NODE_EXTRA_CA_CERTS: join(folder, "cert.pem") }
  }

  async listen(): Promise<string> {
    await promisify(execFile)("openssl", CERTIFICATE.split(" "), { cwd: this.#folder })
    const { host } = new URL(await this.#upstream.listen())
    for (let tries = 1; ; tries++) {
      try {
        return await this.#start(await freePort(), host)
      } catch (error) {
        if (tries < TRIES) continue
        await this.close()
        throw error
      }
    }
  }

  /** As `nginx -s reload`. Resolves when the old worker begins to close its connections. */
  reload(): Promise<void> {
    this.#master!.kill("SIGHUP")
    return this.#logs("gracefully shutting down")
  }

  async close(): Promise<void> {
    // SIGKILL would leave its workers behind.
    this.#master?.kill("SIGTERM")
    await this.#ended
    await this.#upstream.close()
  }

  async #start(port: number, upstream: string): Promise<string> {
    const file = join(this.#folder, "nginx.conf")
    await writeFile(file, configuration(port, upstream))
    // nginx takes the variable NGINX for a list of sockets to inherit, so it gets none but PATH.
    const master = spawn(process.env.NGINX ?? "nginx", ["-e", "stderr", "-p", this.#folder, "-c", file], {
      env: { PATH: process.env.PATH },
      stdio: ["ignore", "ignore", "pipe"]
    })
    let log = ""
    master.stderr.setEncoding("utf8").on("data", (text: string) => (log = (log + text).slice(-2000)))
    const stop = (): boolean => master.kill("SIGTERM")
    process.once("exit", stop)
    this.#master = master
    this.#ended = once(master, "close")
      .then(
        () => `nginx ended.\n${log}`,
        (error) => `nginx could not be started (${error}). Put it on PATH, or name it in the variable NGINX.`
      )
      .finally(() => process.off("exit", stop))
    await this.#logs("start worker process ")
    return `https://127.0.0.1:${port}`
  }

  #logs(words: string): Promise<void> {
    const log = this.#master!.stderr!
    return new Promise((resolve, reject) => {
      let text = ""
      const read = (more: string): void => {
        if (!(text += more).includes(words)) return
        log.off("data", read)
        resolve()
      }
      log.on("data", read)
      void this.#ended.then((reason) => reject(new Error(reason)))
    })
  }
}
