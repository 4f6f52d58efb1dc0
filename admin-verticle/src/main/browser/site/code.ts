/** The site's only script. Pages with code in a named language load it. */
import { highlightAll } from "./highlight";

highlightAll(document);
