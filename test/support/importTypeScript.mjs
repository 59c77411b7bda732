/** The runner imports each test file. As CommonJS it goes on to `require`, which compiles it. */
export const load = (url, context, next) =>
  /\.tsx?(\?|$)/.test(url) ? { format: "commonjs", shortCircuit: true } : next(url, context);
