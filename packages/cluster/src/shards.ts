/** How many parts the lanes are divided into. It is part of the stored format. */
export const SHARDS = 64

/** A shard's number, or `LEADER`. */
export type Role = number

/** The role of the one node that polls, fires timers, prunes and broadcasts. */
export const LEADER: Role = SHARDS

/** The shard of a lane. Stored mail goes by it, so it must never change. */
export const shardOf = (lane: string): number => {
  let hash = 0x811c9dc5
  // The inbox's keys hold no more of a lane.
  for (let index = 0; index < Math.min(lane.length, 90); index++)
    hash = Math.imul(hash ^ lane.charCodeAt(index), 0x01000193)
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  return ((hash ^ (hash >>> 13)) >>> 0) % SHARDS
}

/** A role as a part of a key. */
export const partOf = (role: Role): string => `${role}`.padStart(2, "0")
