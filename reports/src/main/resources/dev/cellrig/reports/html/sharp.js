"use strict";
// uPlot sizes its canvases by this, and at one dot per pixel they print blurred.
window.devicePixelRatio = Math.max(2, window.devicePixelRatio);
