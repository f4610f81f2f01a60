// The sandbox for a program that imports only `telefect`. It is the one that the first answer waits for.
import { serve } from "./serve.ts"

serve(undefined)
