export * from "./generated/constants.ts"
export type * from "./generated/types.ts"
export type { FileContent, FileSource, InputFile } from "./input-file.ts"
export type { MethodName, MethodParams, MethodResult, UpdatePayload } from "./lookups.ts"
