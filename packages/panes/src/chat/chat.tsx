import type { StageLink } from "@telefect/stage/protocol"
import type { VNode } from "preact"
import { useStage } from "../use-stage.ts"

/** The chat, as the seated user sees it. It fills the box that it is put in. */
export const Chat = ({ link }: { readonly link: StageLink }): VNode => (
  <div role="log">
    {useStage(link, "chat").messages.map((message) => (
      <p key={message.message_id}>{message.text}</p>
    ))}
  </div>
)
