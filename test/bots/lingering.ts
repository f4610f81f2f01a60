/**
 * Fails the process if something still keeps it alive, long after its work is done. Merely waiting for it to end would
 * overlook an idle socket or a forgotten timer, since those run out in the end.
 */
export const failIfLingering = (): void => {
  setTimeout(() => {
    console.error(`Still kept alive by: ${process.getActiveResourcesInfo().join(", ")}`)
    process.exit(9)
  }, 3000).unref()
}
