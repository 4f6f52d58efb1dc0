// Bundles the browser code into the class path folder that is given.
import { build } from "esbuild";

const [classes] = process.argv.slice(2);
const source = "src/main/browser";

const bundle = (folder, files) =>
  build({
    entryPoints: files.map((file) => `${source}/${file}`),
    outdir: `${classes}/${folder}`,
    bundle: true,
    minify: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    chunkNames: "chunks/[name]-[hash]",
    assetNames: "chunks/[name]-[hash]",
    loader: { ".svg": "copy", ".woff2": "file" },
    logLevel: "warning",
  });

await bundle("admin/assets", ["admin.ts", "editor.ts", "admin.css", "icon.svg"]);
// The editor shows cards with the same code, so the site's part is built here too.
await bundle("theme/assets/cards", ["site/code.ts", "site/cards.css", "site/math.css"]);
