const MAX_LINES = 400

/** Source files that have outgrown one job. Generated ones are not read by people. */
export const longFiles = (files: ReadonlyMap<string, string>): Array<string> =>
  [...files].flatMap(([path, text]) => {
    if (!/\.([cm]?js|tsx?|css)$/.test(path) || path.includes("/generated/")) return []
    const lines = text.trimEnd().split("\n").length
    return lines > MAX_LINES ? [`${path} has ${lines} lines, and the limit is ${MAX_LINES}. Split it by job.`] : []
  })

/** An install through a mirror can write the mirror's address into the lockfile, where it fails for everyone else. */
export const pinnedHosts = (files: ReadonlyMap<string, string>): Array<string> =>
  (files.get("pnpm-lock.yaml") ?? "")
    .split("\n")
    .flatMap((line, index) =>
      /\btarball: *['"]?https?:/.test(line) ? [`pnpm-lock.yaml:${index + 1} names a host. Remove its tarball.`] : []
    )
