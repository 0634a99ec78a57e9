// Zooms and pans each map, and labels the signals that fit. Without it, a map shows its study area.

const ZOOM_STEP = 1.6;
const PAN_STEP_PX = 60;
const CLOSEST_PX_PER_M = 4;
const LEAST_DRAG_PX = 5;
const SCROLL_PAUSE_MS = 400;

// As in figures/network_map.py and figures/badges.py, which draw the opening view.
const THINNEST_ROAD = 0.8;
const THICKEST_ROAD = 3.6;
const LEAST_SCALE_BAR = 70;
const BADGE_RADIUS = 9;
const CLEAR_OF_SIGNAL = 4;
const GAP = 2;
const AREA_PER_BADGE = 12000;
const CORNERS = [[1, -1], [-1, 1], [-1, -1], [1, 1]];

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

// A view is its centre, in the pixels of the opening view, and its zoom, which is 1 for that view.
class NetworkMap {
  constructor(figure) {
    this.svg = figure.querySelector(".map");
    this.roads = figure.querySelector(".roads");
    this.roadWidth = Number(this.roads.getAttribute("stroke-width"));
    this.pxPerM = Number(this.svg.dataset.pxPerM);
    this.opening = { width: this.svg.viewBox.baseVal.width, height: this.svg.viewBox.baseVal.height };
    this.size = this.opening;
    this.network = this.roads.getBBox();
    this.sites = [...figure.querySelectorAll(".sites > *")].map(placed);
    // The worst signal's label comes first.
    this.labels = [...figure.querySelectorAll(".labels > *")].map(placed);
    this.view = this.studyArea();
  }

  studyArea() {
    return { x: this.opening.width / 2, y: this.opening.height / 2, zoom: 1 };
  }

  wholeNetwork() {
    const { x, y, width, height } = this.network;
    const fitting = 0.95 * Math.min(this.size.width / width, this.size.height / height);
    return { x: x + width / 2, y: y + height / 2, zoom: Math.min(fitting / this.scaleAt(1), 1) };
  }

  // The pixels on the screen for each pixel of the opening view.
  scaleAt(zoom) {
    return zoom * Math.min(this.size.width / this.opening.width, this.size.height / this.opening.height);
  }

  onScreen({ x, y }) {
    const scale = this.scaleAt(this.view.zoom);
    return {
      x: this.size.width / 2 + (x - this.view.x) * scale,
      y: this.size.height / 2 + (y - this.view.y) * scale,
    };
  }

  // Move the roads by some pixels. The network cannot be pushed out of sight.
  pan(right, down) {
    const scale = this.scaleAt(this.view.zoom);
    const { x, y, width, height } = this.network;
    this.show({
      x: clamp(this.view.x - right / scale, x, x + width),
      y: clamp(this.view.y - down / scale, y, y + height),
      zoom: this.view.zoom,
    });
  }

  // Zoom around a point that is given from the map's middle. Return whether there was room to.
  zoom(factor, around = { x: 0, y: 0 }) {
    const closest = Math.max(CLOSEST_PX_PER_M / this.pxPerM / this.scaleAt(1), 4);
    const zoom = clamp(this.view.zoom * factor, this.wholeNetwork().zoom, closest);
    const growth = zoom / this.view.zoom;
    this.view.zoom = zoom;
    this.pan(around.x * (1 - growth), around.y * (1 - growth));
    return growth !== 1;
  }

  show(view) {
    this.view = view;
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw());
  }

  resize({ width, height }) {
    if (width && height) {
      this.size = { width, height };
      this.draw();
    }
  }

  draw() {
    const scale = this.scaleAt(this.view.zoom);
    const origin = this.onScreen({ x: 0, y: 0 });
    this.svg.setAttribute("viewBox", `0 0 ${this.size.width} ${this.size.height}`);
    this.roads.setAttribute("transform", `translate(${origin.x} ${origin.y}) scale(${scale})`);
    const roadWidth = clamp(this.roadWidth * scale, THINNEST_ROAD, THICKEST_ROAD);
    this.roads.setAttribute("stroke-width", roadWidth / scale);
    const siteSize = 0.4 + roadWidth / 4; // Signals shrink with the roads, so that they do not cover them.
    for (const site of this.sites) moveTo(site.element, this.onScreen(site), siteSize);
    this.drawLabels();
    this.drawScaleBar(this.pxPerM * scale);
    moveTo(this.svg.querySelector(".north"), { x: this.size.width - 18, y: 12 });
  }

  drawLabels() {
    const inView = this.labels.filter((label) => this.holds(this.onScreen(label), 0, 0));
    const mostBadges = (this.size.width * this.size.height) / AREA_PER_BADGE;
    const boxes = new Map();
    for (const label of inView.slice(0, mostBadges)) {
      const signal = this.onScreen(label);
      const others = [...boxes.values()];
      const fits = (box) =>
        this.holds(box, box.width / 2, BADGE_RADIUS) && others.every((other) => areApart(box, other));
      const box = boxesAround(signal, label).find(fits);
      if (box) {
        boxes.set(label, box);
        moveLabel(label.element, signal, box);
      }
    }
    for (const label of this.labels) {
      const hasRoom = boxes.has(label);
      // The keys must go on moving the map when the label that had the focus is gone.
      if (!hasRoom && label.element === document.activeElement) this.svg.focus({ preventScroll: true });
      label.element.classList.toggle("no-room", !hasRoom);
    }
  }

  holds({ x, y }, marginX, marginY) {
    return x >= marginX && x <= this.size.width - marginX && y >= marginY && y <= this.size.height - marginY;
  }

  drawScaleBar(pxPerM) {
    const bar = this.svg.querySelector(".scale-bar");
    const pxPerUnit = pxPerM * Number(bar.dataset.unitM);
    const least = LEAST_SCALE_BAR / pxPerUnit;
    const power = 10 ** Math.floor(Math.log10(least));
    const length = power * [1, 2, 5, 10].find((factor) => factor * power >= least);
    moveTo(bar, { x: 14, y: this.size.height - 10 });
    bar.querySelector("path").setAttribute("d", `M0,-5V0H${length * pxPerUnit}V-5`);
    bar.querySelector("text").setAttribute("x", length * pxPerUnit + 6);
    bar.querySelector("text").textContent = `${length.toLocaleString("en")} ${bar.dataset.unit}`;
  }
}

// An element, with its place in the opening view.
function placed(element) {
  const { e: x, f: y } = element.transform.baseVal.getItem(0).matrix;
  return { element, x, y };
}

function moveTo(element, { x, y }, size = 1) {
  element.setAttribute("transform", `translate(${x} ${y}) scale(${size})`);
}

function boxesAround(signal, label) {
  const width = Number(label.element.querySelector("rect").getAttribute("width"));
  return CORNERS.map(([sideX, sideY]) => ({
    x: signal.x + sideX * (width / 2 + CLEAR_OF_SIGNAL),
    y: signal.y + sideY * (BADGE_RADIUS + CLEAR_OF_SIGNAL),
    width,
  }));
}

function areApart(box, other) {
  const isBeside = Math.abs(box.x - other.x) >= (box.width + other.width) / 2 + GAP;
  return isBeside || Math.abs(box.y - other.y) >= 2 * BADGE_RADIUS + GAP;
}

function moveLabel(element, signal, box) {
  const offset = { x: box.x - signal.x, y: box.y - signal.y };
  moveTo(element, signal);
  moveTo(element.querySelector(".badge"), offset);
  element.querySelector(".leader").setAttribute("d", `M0,0L${offset.x},${offset.y}`);
}

function fromMiddle(map, event) {
  const { left, top, width, height } = map.svg.getBoundingClientRect();
  return { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
}

function listenToButtonsAndKeys(map, buttons) {
  const actions = {
    "+": () => map.zoom(ZOOM_STEP),
    "=": () => map.zoom(ZOOM_STEP),
    "-": () => map.zoom(1 / ZOOM_STEP),
    Home: () => map.show(map.studyArea()),
    End: () => map.show(map.wholeNetwork()),
    ArrowLeft: () => map.pan(PAN_STEP_PX, 0),
    ArrowRight: () => map.pan(-PAN_STEP_PX, 0),
    ArrowUp: () => map.pan(0, PAN_STEP_PX),
    ArrowDown: () => map.pan(0, -PAN_STEP_PX),
  };
  for (const button of buttons) button.addEventListener("click", actions[button.value]);
  map.svg.tabIndex = 0;
  map.svg.parentElement.addEventListener("keydown", (event) => {
    const isForBrowser = event.ctrlKey || event.metaKey || event.altKey;
    if (event.key in actions && !isForBrowser) {
      event.preventDefault();
      actions[event.key]();
    }
  });
}

function listenToWheel(map) {
  // A reader who scrolls down the page must not be caught by the map.
  let scrolledAt = -Infinity;
  addEventListener("wheel", (event) => {
    if (!event.defaultPrevented) scrolledAt = event.timeStamp;
  });
  map.svg.addEventListener("wheel", (event) => {
    if (event.timeStamp - scrolledAt < SCROLL_PAUSE_MS) return;
    const notches = event.deltaMode ? Math.sign(event.deltaY) : event.deltaY / 100;
    const hasZoomed = map.zoom(ZOOM_STEP ** -clamp(notches, -2, 2), fromMiddle(map, event));
    if (hasZoomed || notches < 0) event.preventDefault();
  }, { passive: false });
}

// The mouse or one finger drags. Two fingers pinch.
function listenToPointers(map) {
  const pointers = new Map();
  const distance = (from, to) => Math.hypot(to.x - from.x, to.y - from.y);
  let draggedPx = 0;
  map.svg.addEventListener("pointerdown", (event) => {
    if (event.button === 0) pointers.set(event.pointerId, fromMiddle(map, event));
    draggedPx = 0;
  });
  addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = fromMiddle(map, event);
    const otherFinger = [...pointers.values()].find((point) => point !== from);
    pointers.set(event.pointerId, to);
    draggedPx += distance(from, to);
    if (otherFinger) map.zoom((distance(to, otherFinger) || 1) / (distance(from, otherFinger) || 1), otherFinger);
    else map.pan(to.x - from.x, to.y - from.y);
  });
  addEventListener("pointerup", (event) => pointers.delete(event.pointerId));
  addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  map.svg.addEventListener("dragstart", (event) => event.preventDefault());
  map.svg.addEventListener("dblclick", (event) => map.zoom(ZOOM_STEP, fromMiddle(map, event)));
  // A drag that ends on a label is no click on it.
  map.svg.addEventListener("click", (event) => {
    const isByKeyboard = event.detail === 0;
    if (draggedPx > LEAST_DRAG_PX && !isByKeyboard) event.preventDefault();
  });
}

for (const figure of document.querySelectorAll(".map-figure")) {
  const map = new NetworkMap(figure);
  const fitToScreen = () => map.resize({ width: map.svg.clientWidth, height: map.svg.clientHeight });
  figure.classList.add("live");
  listenToButtonsAndKeys(map, figure.querySelectorAll("button"));
  listenToWheel(map);
  listenToPointers(map);
  new ResizeObserver(fitToScreen).observe(figure);
  addEventListener("beforeprint", () => map.resize(map.opening));
  addEventListener("afterprint", fitToScreen);
}
