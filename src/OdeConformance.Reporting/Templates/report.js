// @ts-check

/**
 * Shows only the entries that hold every word typed in the box.
 * @param {HTMLInputElement} box
 */
function makeSearchable(box) {
  const count = box.nextElementSibling;
  const entries = [...document.querySelectorAll("[data-search]")].map((element) => ({
    element,
    text: `${element.textContent} ${element.getAttribute("data-search")}`.toLowerCase(),
  }));
  box.addEventListener("input", () => {
    const words = box.value.toLowerCase().split(/\s+/);
    let shown = 0;
    for (const { element, text } of entries) {
      const matches = words.every((word) => text.includes(word));
      element.toggleAttribute("hidden", !matches);
      shown += matches ? 1 : 0;
    }
    count?.replaceChildren(`${shown} of ${entries.length}`);
  });
}

/**
 * Numbers by value, other text with its digits read as numbers.
 * @param {string} left
 * @param {string} right
 */
function compare(left, right) {
  const [x, y] = [left, right].map((text) => (text === "∞" ? Number.MAX_VALUE : Number(text || -1)));
  return Number.isNaN(x - y) ? left.localeCompare(right, "en", { numeric: true }) : x - y;
}

/**
 * Sorts the rows by a column when its heading is pressed, and the other way when it is pressed again.
 * @param {HTMLTableElement} table
 */
function makeSortable(table) {
  const headings = [...table.rows[0].cells];
  const body = table.tBodies[0];
  headings.forEach((heading, column) => {
    heading.addEventListener("click", () => {
      const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of headings) {
        other.removeAttribute("aria-sort");
      }
      heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      /** @param {HTMLTableRowElement} row */
      const text = (row) => row.cells[column].textContent ?? "";
      body.append(...[...body.rows].sort((a, b) => direction * compare(text(a), text(b))));
    });
  });
}

document.querySelectorAll("input").forEach(makeSearchable);
for (const table of document.querySelectorAll("table")) {
  if (table.classList.contains("sortable")) {
    makeSortable(table);
  }
}
