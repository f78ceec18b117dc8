// Evaluating string-width takes tens of milliseconds, and picocolors half of one. Most runs need neither, and only
// `require` can put them off without making layout asynchronous. The build inlines each as a function for these to call.

/** @type {() => typeof import("string-width").default} */
exports.loadStringWidth = () => require("string-width").default;
/** @type {() => typeof import("picocolors")} */
exports.loadPicocolors = () => require("picocolors");
