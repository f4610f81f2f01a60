/** What a user may send besides text. */
export const ATTACHMENTS = ["photo", "document", "location", "contact", "voice", "video", "audio", "sticker"] as const

/** One of them. */
export type Attachment = (typeof ATTACHMENTS)[number]

/** Who acts in a group, where they reply to another member's message. */
export type Role = "member" | "admin"

/** One thing that is done to a bot. Steps are data, so a conversation can be played again, and with fewer of them. */
export type Step =
  | { readonly do: "send"; readonly text: string; readonly times?: number; readonly as?: Role }
  | { readonly do: "attach"; readonly what: Attachment }
  /** The newest button with this label, even if it has gone from the screen since. */
  | { readonly do: "tap"; readonly label: string; readonly times?: number }
  | { readonly do: "search"; readonly query: string }
  /** Posts the first result of the last search. */
  | { readonly do: "pick" }
  | { readonly do: "pay" }
  /** Somebody joins the group. */
  | { readonly do: "join" }
  /** The user asks to join a group. */
  | { readonly do: "apply" }
  /** Until the bot's next timer is due. */
  | { readonly do: "wait" }
  | { readonly do: "restart" }
  /** Looks for any way on, the last resort being commands that a new user gets an answer to. */
  | { readonly do: "escape"; readonly commands: ReadonlyArray<string> }

/** A conversation with a user whom the bot has never met. */
export type Script = ReadonlyArray<Step>

/** The step of sending a text. */
export const send = (text: string): Step => ({ do: "send", text })

/** Whether a step sends a command. */
export const isCommand = (step: Step | undefined): boolean => step?.do === "send" && step.text.startsWith("/")

/** A text without what differs from one time to the next. */
export const shapeOf = (text: string): string => text.replace(/\d+(?:[.,]\d+)*/g, "#").slice(0, 300)
