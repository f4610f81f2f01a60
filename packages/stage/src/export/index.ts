import type { Recording } from "../recording.ts"

export type { Recording }

/** Replays a recording against a program, and gives the text of a `bot.test.ts`. `load` runs the program anew. */
export declare const exportTest: (load: () => Promise<unknown>, recording: Recording) => Promise<string>
