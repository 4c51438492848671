// Run in the page by test_pictures.py. Steps through the whole run, and returns what it measured.
(() => {
  const all = (selector) => [...document.querySelectorAll(`#picture ${selector}`)];
  const shrunk = ({ x, y, width, height }, dx, dy) => ({
    x: x + dx,
    y: y + dy,
    width: width - 2 * dx,
    height: height - 2 * dy,
  });
  const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const inkOf = (text) => shrunk(text.getBBox(), 0.5, text.getBBox().height * 0.18);

  function overlaps(selector, rectOf) {
    const items = all(selector).map((item) => [item.dataset.name ?? item.textContent, rectOf(item)]);
    return items.flatMap(([name, a], i) =>
      items
        .slice(0, i)
        .filter(([, b]) => meet(a, b))
        .map(([other]) => `${name} overlaps ${other}`),
    );
  }

  function crossings() {
    const values = all(".value, .name, .title").map((text) => [text.textContent, inkOf(text)]);
    return all(".arrow .shaft").flatMap((path) => {
      const near = values.filter(([, ink]) => meet(ink, shrunk(path.getBBox(), -1, -1)));
      const points = Array.from({ length: near.length && path.getTotalLength() / 3 }, (_, i) =>
        path.getPointAtLength(i * 3),
      );
      return near
        .filter(([, ink]) => points.some(({ x, y }) => meet(ink, { x, y, width: 0, height: 0 })))
        .map(([value]) => `an arrow crosses ${value}`);
    });
  }

  const measured = { faults: [], moved: [], panels: [], arrows: 0, shown: [] };
  const places = new Map();
  for (let step = 1; ; step++) {
    const faults = [
      ...overlaps(".box", (box) => shrunk(box.getBBox(), 1, 2)),
      ...overlaps(".cell rect", (cell) => shrunk(cell.getBBox(), 1, 1)),
      ...overlaps("text", inkOf),
      ...crossings(),
      ...all(".far").map(() => "an arrow is missing"),
    ];
    measured.faults.push(...faults.map((fault) => `step ${step}: ${fault}`));
    measured.arrows += all(".arrow").length;
    measured.panels.push(JSON.stringify(document.querySelector("#memory-panel").getBoundingClientRect()));
    measured.shown.push([
      all(".frame:not(.globals) .title").map((title) => title.textContent),
      all(".cell").map((cell) => [cell.dataset.place, cell.querySelector(".value")?.textContent]),
    ]);
    for (const cell of all(".cell")) {
      const { x, y } = cell.querySelector("rect").getBBox();
      if ((places.get(cell.dataset.place) ?? `${x} ${y}`) !== `${x} ${y}`)
        measured.moved.push(cell.parentNode.dataset.name);
      places.set(cell.dataset.place, `${x} ${y}`);
    }
    if (document.querySelector("#next").disabled) return measured;
    document.querySelector("#next").click();
  }
})();
