/** The way in which a diagram reads. */
export type Direction = "right" | "down"

/** A step of a flow, then a step of each sub-flow below it. */
export type Position = ReadonlyArray<{ readonly flow: string; readonly step: string }>

/** In pixels, from the top left corner. */
export interface Point {
  readonly x: number
  readonly y: number
}

/** Its point is its top left corner. */
export interface Rectangle extends Point {
  readonly width: number
  readonly height: number
}

/** A step or a page, or the round mark where a flow starts or stops. */
export interface Box extends Rectangle {
  readonly kind: "step" | "start" | "stop"
  /** Empty for a mark. */
  readonly name: string
  /** The name on one line, cut to fit when it is set in a monospace font of `FONT_SIZE`. */
  readonly label: string
  /** Empty for a mark. */
  readonly position: Position
  readonly is_dead_end: boolean
}

/** The frame around a sub-flow. */
export interface Cluster extends Rectangle {
  readonly name: string
  readonly label: string
  /** Where the label's line begins, at half its height. */
  readonly label_at: Point
}

/** An arrow from a step: to the next one, to itself, or into a sub-flow. */
export interface Edge {
  readonly kind: "next" | "self" | "subflow"
  /** SVG path data for the line. */
  readonly line: string
  /** SVG path data for the arrow's head, to be filled. It begins at the tip. */
  readonly head: string
}

/** A diagram's geometry. Draw the clusters first, then the edges, then the boxes. */
export interface Drawing {
  readonly width: number
  readonly height: number
  readonly clusters: ReadonlyArray<Cluster>
  readonly edges: ReadonlyArray<Edge>
  readonly boxes: ReadonlyArray<Box>
}
