// The bundler loads style sheets; they export nothing.
declare module "*.css"
