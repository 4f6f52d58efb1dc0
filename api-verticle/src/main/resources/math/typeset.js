// Runs inside QuickJS, once for each formula. TexEngine provides `host` and `temml`.
try {
  const options = { displayMode: host.mode() === "display", annotate: true, throwOnError: true };
  host.typeset(temml.renderToString(host.tex(), options));
} catch (fault) {
  host.refuse(String(fault.message));
}
