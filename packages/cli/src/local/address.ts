import { CommandError } from "../failure.ts"

/** Where a server was told to listen. */
export interface Address {
  readonly host: string
  /** Left out, it is the server's usual port or, if that is taken, a free one. */
  readonly port: number | undefined
}

/** A server that listens. */
export interface Served {
  readonly url: string
  close(): Promise<void>
}

/** Has `listen` try the port that was asked for, or else the usual one. `option` is the one that names the port. */
export const listenAt = async <A>(
  { host, port }: Address,
  usual: number,
  option: string,
  listen: (port: number) => Promise<A>
): Promise<A> => {
  try {
    return await (port === undefined ? listen(usual).catch(() => listen(0)) : listen(port))
  } catch (error) {
    const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
    throw new CommandError(
      code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop what uses it, or give ${option} another.`
        : `Cannot listen on ${host} (${message}). Check --host and ${option}.`
    )
  }
}

/** A server's URL as this machine can use it, also when it listens on every address. */
export const reachable = (url: string): string =>
  url.replace("//0.0.0.0:", "//127.0.0.1:").replace("//[::]:", "//[::1]:")
