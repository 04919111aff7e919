// Saves a chart as an SVG file.
"use strict";

function saveButton(figure, title) {
  const button = document.createElement("button");
  button.textContent = "SVG";
  button.title = "Save as SVG";
  button.addEventListener("click", () => {
    // The browser's serialiser escapes text; the library's own export does not.
    const markup = new XMLSerializer().serializeToString(figure.querySelector("svg"));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([markup], { type: "image/svg+xml" }));
    link.download = `${title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}.=]+/gu, "-")
      .replace(/^-|-$/g, "")}.svg`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
  return button;
}
