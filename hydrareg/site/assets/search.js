// The search splits words at a hyphen, so 6-1 would find every 6 and every 1. Pages are tagged with their diagram
// numbers written with a non-breaking hyphen; a query gets the same one, and ^1 stops it from matching 6-10 too.
"use strict";

(() => {
  const send = Worker.prototype.postMessage;
  const exact = (query) => query.replace(/(^|\s)(\d+)[-.–](\d+[a-z]?)(?=\s|$)/g, "$1$2\u2011$3^1").replace(/-$/, "");
  Worker.prototype.postMessage = function (message) {
    send.call(this, typeof message.data === "string" ? { ...message, data: exact(message.data) } : message);
  };
})();
