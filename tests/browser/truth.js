// Run in the page by test_truth.py. At every step it holds the picture to the recording, which it
// plays back by itself, and returns the faults and how much there was to check.
([leftName, rightName]) => {
  const { steps, phrases } = JSON.parse(document.querySelector("#recording").textContent);
  const all = (selector, root = document.querySelector("#picture")) => [...root.querySelectorAll(selector)];
  const boxes = new Map();
  const seen = { faults: [], children: 0, arrows: 0, marks: 0 };
  const drawn = (key) => all(`[data-key="${key}"]`)[0];

  /** Each scalar of a shape, in the order of the cells. */
  function scalars(shape, offset = 0, name = "") {
    if (shape.members) return shape.members.flatMap((each) => scalars(each.shape, offset + each.offset, each.name));
    if (!shape.of) return [{ ...shape, offset, name }];
    return Array.from({ length: shape.count }, (_, i) => scalars(shape.of, offset + i * shape.of.size)).flat();
  }

  function play([kind, key, ...rest]) {
    if (kind === "+") {
      const shape = JSON.parse(phrases[rest[3]]);
      boxes.set(key, { isNode: rest[0] === -2 && shape.kind === "struct", scalars: scalars(shape), cells: [] });
    }
    if (kind === "-") boxes.delete(key);
    if (kind === "=") rest.slice(1).forEach((value, i) => (boxes.get(key).cells[rest[0] + i] = value));
  }

  function wrongSides() {
    const pairs = [...boxes].flatMap(([key, { isNode, scalars, cells }]) =>
      scalars.flatMap(({ name }, i) => {
        if (!isNode || ![leftName, rightName].includes(name) || !Array.isArray(cells[i])) return [];
        return drawn(key) && drawn(cells[i][0]) ? [name === leftName ? [cells[i][0], key] : [key, cells[i][0]]] : [];
      }),
    );
    // While one node is both children of another, as in mirroring a tree, no picture can be right.
    let tangle = pairs;
    for (let count = 0; count !== tangle.length;) {
      count = tangle.length;
      tangle = tangle.filter(([left]) => tangle.some(([, right]) => right === left));
    }
    if (tangle.length > 0) return [];
    const middle = (key) => ((box) => box.x + box.width / 2)(drawn(key).querySelector("rect").getBBox());
    seen.children += pairs.length;
    return pairs
      .filter(([left, right]) => middle(left) >= middle(right) - 5)
      .map((pair) => pair.map((key) => drawn(key).dataset.name).join(" is not left of "));
  }

  function pointsOf(shaft) {
    const numbers = shaft.getAttribute("d").match(/-?[\d.]+/g);
    const corners = numbers.flatMap((x, i) => (i % 2 ? [] : [{ x: Number(x), y: Number(numbers[i + 1]) }]));
    return corners.slice(1).flatMap((b, i) => {
      const a = corners[i];
      const count = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / 2);
      return Array.from({ length: count }, (_, n) => ({
        x: a.x + ((b.x - a.x) * n) / count,
        y: a.y + ((b.y - a.y) * n) / count,
      }));
    });
  }

  /** What an arrow may touch: the cells of what it points to, or an outline that stands for them. */
  function landings([key, offset], size, arrow) {
    const cells = all(".cell", drawn(key)).map((cell) => [cell.dataset.place.split(" ").map(Number), cell]);
    const { scalars } = boxes.get(key);
    const meant = cells.filter(([[, first, count, start]]) => {
      const last = scalars[first + count - 1];
      return start < offset + Math.max(1, size) && offset < last.offset + last.size;
    });
    const outlines = all("rect.panel, rect.fold", drawn(key)).filter(() => meant.length !== 1 || offset === 0);
    return [...meant.map(([, cell]) => cell.querySelector("rect")), ...outlines, ...all("rect", arrow)];
  }

  function strayArrows() {
    const arrows = all(".arrow").map((arrow) => ({
      arrow,
      points: pointsOf(arrow.querySelector(".shaft")),
      tip: arrow.querySelector("polygon").points[0],
    }));
    const faults = all(".cell circle").flatMap((dot) => {
      const [key, cell] = dot.parentNode.dataset.place.split(" ").map(Number);
      const name = dot.parentNode.querySelector("title").textContent;
      const own = arrows.find(
        ({ points: [{ x, y }] }) => Math.hypot(x - dot.cx.baseVal.value, y - dot.cy.baseVal.value) < 1,
      );
      if (!own) return [`${name} has no arrow`];
      Object.assign(own, { name, pointer: boxes.get(key).cells[cell] });
      const touches = ({ x, y, width, height }) =>
        own.tip.x > x - 2 && own.tip.x < x + width + 2 && own.tip.y > y - 2 && own.tip.y < y + height + 2;
      const rects = landings(own.pointer, boxes.get(key).scalars[cell].to, own.arrow);
      return rects.some((rect) => touches(rect.getBBox())) ? [] : [`${name} points elsewhere`];
    });
    seen.arrows += arrows.length;
    return [...faults, ...sharedLines(arrows)];
  }

  /** Two arrows may cross, but only those to one place may run together. */
  function sharedLines(arrows) {
    const squares = new Map();
    const square = (x, y) => Math.floor(x / 3) * 100000 + Math.floor(y / 3);
    return arrows.flatMap(({ points, name, pointer }) => {
      const shared = new Map();
      for (const { x, y } of points) {
        const near = [-3, 0, 3].flatMap((dx) => [-3, 0, 3].flatMap((dy) => squares.get(square(x + dx, y + dy)) ?? []));
        const rivals = near.filter(
          (each) => each.place !== String(pointer) && Math.hypot(each.x - x, each.y - y) < 2.5,
        );
        for (const other of new Set(rivals.map((each) => each.name))) shared.set(other, (shared.get(other) ?? 0) + 2);
      }
      for (const { x, y } of points) {
        if (!squares.has(square(x, y))) squares.set(square(x, y), []);
        squares.get(square(x, y)).push({ x, y, name, place: String(pointer) });
      }
      return [...shared].filter(([, length]) => length > 24).map(([other]) => `${name} shares a line with ${other}`);
    });
  }

  /** After a[i] = x or a[i++] = x, the mark of i is in line with the cell that was written. */
  function misplacedMark(changes) {
    const statement = all(".about", document)
      .map((part) => part.textContent)
      .join("");
    const index = /^\w+\[([a-z_]\w*)(?:\+\+|--)?\] = [^=,]*;$/.exec(statement)?.[1];
    const [, key, offset] = changes.findLast(([kind]) => kind === "write") ?? [];
    const cell = key > 0 && all(`[data-place^="${key} "][data-place$=" 1 ${offset}"] rect`)[0]?.getBBox();
    const isIndexed = changes.some(([kind]) => kind === "write") && all(".frame.running").length > 0;
    if (!index || !cell || !isIndexed || !/^\S+\[\d+\] /.test(document.querySelector("#sentence").textContent))
      return [];
    seen.marks++;
    const marks = all(".mark", drawn(key)).filter((mark) => mark.textContent.split(/\W/).includes(index));
    const isInLine = ({ x, y, width, height }) =>
      Math.abs(x + width / 2 - cell.x - cell.width / 2) < 3 ||
      Math.abs(y + height / 2 - cell.y - cell.height / 2) < cell.height / 2;
    return marks.some((mark) => isInLine(mark.getBBox())) ? [] : [`the mark of ${index} is not at the cell`];
  }

  steps.forEach((step, i) => {
    step[10].forEach(play);
    const faults = [...wrongSides(), ...strayArrows(), ...misplacedMark(step[10])];
    seen.faults.push(...faults.map((fault) => `step ${i + 1}: ${fault}`));
    document.querySelector("#next").click();
  });
  return seen;
};
