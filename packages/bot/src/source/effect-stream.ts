// A module of its own, because a bundler keeps all of a module that is imported dynamically.
export { runForEach } from "effect/Stream"
