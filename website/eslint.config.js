import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-shadow": "error" } },
  { files: ["live/*.js", "static/*.js", "lab_config/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["live/worker.js", "live/downloads.js"], languageOptions: { globals: globals.worker } },
  { files: ["static/*.js"], languageOptions: { globals: { Search: "readonly", Scorer: "readonly" } } },
  { files: ["*.js"], languageOptions: { globals: globals.node } },
];
