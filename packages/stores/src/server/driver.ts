/** Waits for the import of an optional peer, and says what to install if it is not there. */
export const driver = <Module>(name: string, loading: Promise<Module>): Promise<Module> =>
  loading.catch((error: unknown) => {
    if (!String((error as { code?: unknown }).code).endsWith("MODULE_NOT_FOUND")) throw error
    throw new Error(`the package "${name}" is missing. Install it: npm install ${name}`)
  })
