import { GLOBALS } from "./declarations.ts"
import type { Library } from "./library.ts"
import { type LanguageService, ts } from "./typescript.ts"

/** Where the user's program is, as the compiler sees it. */
export const PROGRAM = "/bot.ts"

// As strict as the settings that the README's programs are checked with.
const { options } = ts.convertCompilerOptionsFromJson(
  {
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    lib: ["es2024"],
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noImplicitOverride: true,
    noFallthroughCasesInSwitch: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    baseUrl: "/"
  },
  "/"
)

/** A language service over the library and one program, whose text `program` gives. */
export function openService(library: Library, program: () => string): LanguageService {
  const read = (path: string) => (path === PROGRAM ? program() : library.files.get(path))
  return ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/lib/lib.d.ts",
    useCaseSensitiveFileNames: () => true,
    // The main entry is always there, so that its names are suggested before they are imported.
    getScriptFileNames: () => [PROGRAM, GLOBALS, "/telefect/index.d.ts"],
    getScriptVersion: (path: string) => (path === PROGRAM ? program() : ""),
    getScriptSnapshot: (path: string) => {
      const text = read(path)
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
    },
    fileExists: (path: string) => read(path) !== undefined,
    readFile: read,
    resolveModuleNameLiterals: (literals: ReadonlyArray<{ text: string }>, from: string) =>
      literals.map(({ text }) => {
        const path = library.resolve(text, from)
        return { resolvedModule: path === undefined ? undefined : { resolvedFileName: path, extension: ".d.ts" } }
      })
  })
}
