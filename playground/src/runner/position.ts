/** The name under which a program is evaluated. */
export const FILE_NAME = "bot.ts"

/** The program's line that is nearest the top of a stack trace. */
export const lineIn = (stack: unknown): number | undefined => {
  const line = typeof stack === "string" ? /[ (@]bot\.ts:(\d{1,7}):\d+/.exec(stack)?.[1] : undefined
  return Number(line) || undefined
}
