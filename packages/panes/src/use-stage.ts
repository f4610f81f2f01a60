import type { StageLink, StageState } from "@telefect/stage/protocol"
import { useLayoutEffect, useState } from "preact/hooks"

/** One part of a stage's state. The component is drawn again only when that part changes. */
export const useStage = <Key extends keyof StageState>(link: StageLink, key: Key): StageState[Key] => {
  const [part, setPart] = useState(link.state[key])
  useLayoutEffect(() => {
    setPart(link.state[key])
    return link.subscribe((state) => setPart(state[key]))
  }, [link, key])
  return part
}
