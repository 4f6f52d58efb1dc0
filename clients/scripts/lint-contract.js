// Lints the contract as a site serves it, with its examples. It takes the site's address or a file.
import { createConfig, lintFromString } from "@redocly/openapi-core";
import { main, readContract } from "./contract.js";

main(async () => {
  const [source] = process.argv.slice(2);
  if (!source) {
    throw new Error("Name a site's address, or the output of 'broadsheet openapi'.");
  }
  const config = await createConfig({
    extends: ["recommended-strict"],
    rules: {
      "no-invalid-media-type-examples": "error",
      "no-invalid-schema-examples": "error",
      // A collection's own paths come before those with {type}, as OpenAPI says.
      "no-ambiguous-paths": "off",
      // The licence is named by its SPDX id, for which OpenAPI 3.0 has no field.
      "info-license-url": "off",
      "info-license-strict": "off",
      "rule/operation-notes": {
        subject: { type: "Operation" },
        assertions: { required: ["summary", "tags", "x-access", "x-problems"] },
      },
      "rule/example": { subject: { type: "MediaType" }, assertions: { required: ["example"] } },
    },
  });
  const problems = await lintFromString({
    source: JSON.stringify(await readContract(source)),
    config,
  });
  if (problems.length > 0) {
    throw new Error(
      problems
        .map((each) => `${each.location[0]?.pointer}: ${each.message} (${each.ruleId})`)
        .join("\n"),
    );
  }
  console.log("The contract has no faults.");
});
