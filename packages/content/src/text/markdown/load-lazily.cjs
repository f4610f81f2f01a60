// CommonJS, because only `require` loads a module on demand and at once, in a way that bundlers can follow too.
exports.loadMarkdownIt = () => require("markdown-it")
