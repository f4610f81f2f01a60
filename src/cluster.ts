export { clusterStore } from "../packages/cluster/src/store.ts"
export type { ClusterOptions } from "../packages/cluster/src/options.ts"
