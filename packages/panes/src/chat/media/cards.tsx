import type { Location } from "@telefect/api"
import { MapPin } from "lucide-preact"
import type { ComponentChildren, VNode } from "preact"

interface CardProps {
  readonly icon: ComponentChildren
  readonly title: string
  readonly detail: string
}

export const Card = ({ icon, title, detail }: CardProps): VNode => (
  <div class="chat-card">
    <span class="chat-disc">{icon}</span>
    <span class="chat-lines">
      <strong dir="auto">{title}</strong>
      <span class="chat-muted">{detail}</span>
    </span>
  </div>
)

/** A drawn map, the same for every place: real tiles would have to come from the network. */
export const Place = ({ location }: { readonly location: Location }): VNode => {
  const coordinates = `${location.latitude.toFixed(4)}, ${location.longitude.toFixed(4)}`
  return (
    <div class="chat-map" role="img" aria-label={`Location: ${coordinates}`}>
      <svg viewBox="0 0 280 130" preserveAspectRatio="xMidYMid slice" aria-hidden="true">
        <path class="chat-map-park" d="M22 14h62l8 38-66 10zM168 84l46-7 8 53h-48z" />
        <path class="chat-map-river" d="M215-10c-8 50 50 60 45 150" />
        <path class="chat-map-roads" d="M0 76l280-42M90 0l28 130M150 0l16 130M0 118l110-22M156 40L280 104" />
      </svg>
      <MapPin size={32} />
      <span>{location.live_period ? `Live · ${coordinates}` : coordinates}</span>
    </div>
  )
}
