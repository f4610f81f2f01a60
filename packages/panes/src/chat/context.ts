import type { User } from "@telefect/api"
import type { Action, Seat, StageLink } from "@telefect/stage/protocol"
import { type ComponentChildren, type Context, createContext } from "preact"
import { useContext } from "preact/hooks"

/** What a dialog says. With `confirm`, it can be accepted or cancelled. */
export interface Prompt {
  readonly title: string
  readonly body: ComponentChildren
  readonly confirm?: { readonly label: string; run(): void }
}

/** What any part of the pane may know and do. */
export interface Pane {
  readonly link: StageLink
  readonly bot: User
  readonly seat: Seat
  /** The options that each user chose in each poll, which a Message does not tell. */
  readonly votes: Map<string, ReadonlyArray<number>>
  act(action: Action): void
  toast(text: string, kind?: "toast" | "error"): void
  ask(prompt: Prompt): void
  /** Puts text in the message field. */
  fill(text: string): void
}

export const PaneContext: Context<Pane | undefined> = createContext<Pane | undefined>(undefined)

export const usePane = (): Pane => useContext(PaneContext)!

/** In a group, a command names its bot, or a bot in privacy mode might not hear it. */
export const addressed = ({ bot, seat }: Pane, command: string): string =>
  seat.chat === "group" && !command.includes("@") ? `${command}@${bot.username}` : command

export const copyText = async (pane: Pane, text: string): Promise<void> => {
  try {
    await navigator.clipboard.writeText(text)
    pane.toast("Copied")
  } catch {
    pane.ask({ title: "The browser refused to copy this. Select it instead.", body: text })
  }
}
