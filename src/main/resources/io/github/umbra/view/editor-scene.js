// What the editor knows of a scene: its geometry, its faults and its code. A scene has a name, a grid
// rule or none, robots, and shapes. A shape has a kind and rings of points [x, y], the outline first.
export const KINDS = {
  cover: "cover",
  obstacle: "obstacle",
  domain: "domain",
  bounds: "bounds",
  blocked: "blocked cell",
};

// Touching is allowed, so an overlap must be deeper than the rounding of map coordinates.
const TOUCH = 1e-8;

// Rounds to the decimal that was meant, so that 0.1 + 0.2 is 0.3.
export const tidy = (value) =>
  Number(value.toFixed(12 - Math.max(0, `${Math.trunc(value)}`.length - 3)));
export const label = (scene, index) => scene.robots[index].name || `R${index + 1}`;
export const corners = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
export const box = (points) =>
  [Math.min, Math.max].flatMap((most) => [0, 1].map((axis) => most(...points.map((p) => p[axis]))));
const edges = (ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
const turn = (p, q, r) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);

export function shapeName(scene, shape) {
  const same = scene.shapes.filter((other) => other.kind === shape.kind);
  const isSingle = shape.kind === "domain" || shape.kind === "bounds";
  return isSingle ? `the ${shape.kind}` : `${KINDS[shape.kind]} ${same.indexOf(shape) + 1}`;
}

export function outline(robot, end) {
  const [[x, y], [width, height]] = [robot[end], robot.size];
  return corners(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
}

export function isRectangle(ring) {
  const isStraight = ([p, q]) => (p[0] === q[0]) !== (p[1] === q[1]);
  const isOpposite = (i) => ring[i][0] !== ring[i + 2][0] && ring[i][1] !== ring[i + 2][1];
  return ring.length === 4 && edges(ring).every(isStraight) && isOpposite(0) && isOpposite(1);
}

// Returns the sides of robot b on which robot a lies, each with a line that separates the two.
export function orderings(a, b, end) {
  return [0, 1].flatMap((axis) => {
    const apart = a[end][axis] - b[end][axis];
    const room = Math.abs(apart) - (a.size[axis] + b.size[axis]) / 2;
    const words = [
      ["left of", "right of"],
      ["below", "above"],
    ][axis][Number(apart > 0)];
    const at = b[end][axis] + (Math.sign(apart) * (b.size[axis] + room)) / 2;
    return room < -TOUCH ? [] : [{words, axis, at}];
  });
}

function contains(rings, point) {
  const isRight = ([p, q]) =>
    p[1] > point[1] !== q[1] > point[1] && turn(p, q, point) > 0 === q[1] > p[1];
  return rings.flatMap(edges).filter(isRight).length % 2 === 1;
}

// Whether a robot overlaps an obstacle, or the outside of the domain or the bounds. An edge cuts the
// robot unless an axis or the edge's own line separates them.
function meetsWall(robot, end, {kind, rings}) {
  const body = outline(robot, end);
  const [x0, y0, x1, y1] = box(body);
  const cuts = ([p, q]) => {
    const [u0, v0, u1, v1] = box([p, q]);
    const sides = body.map((corner) => turn(p, q, corner) / Math.hypot(q[0] - p[0], q[1] - p[1]));
    return (
      Math.min(u1 - x0, x1 - u0, v1 - y0, y1 - v0, Math.max(...sides), -Math.min(...sides)) > TOUCH
    );
  };
  const encloses = kind === "domain" || kind === "bounds";
  return contains(rings, robot[end]) !== encloses || rings.flatMap(edges).some(cuts);
}

// Whether a ring is flat, or two edges cross. Rarer faults are left to the library's own check.
function isTangled(rings) {
  const all = rings.flatMap(edges);
  const splits = ([p, q], [r, s]) => turn(p, q, r) * turn(p, q, s) < -TOUCH;
  return (
    rings.some((ring) => edges(ring).every(([p, q]) => turn(ring[0], p, q) === 0)) ||
    all.some((e, i) => all.slice(0, i).some((f) => splits(e, f) && splits(f, e)))
  );
}

// Returns what the library would refuse: a message, and the robots' ends and the shapes concerned.
export function faults(scene) {
  const found = [];
  const report = (message, ...parts) => found.push({message, parts});
  for (const shape of scene.shapes.filter(({rings}) => isTangled(rings))) {
    report(`The outline of ${shapeName(scene, shape)} crosses itself or is flat.`, shape);
  }
  const walls = scene.shapes.filter((shape) => shape.kind !== "cover");
  for (const [i, robot] of scene.robots.entries()) {
    for (const end of ["start", "target"]) {
      for (const [j, other] of scene.robots.slice(0, i).entries()) {
        if (orderings(robot, other, end).length) continue;
        const both = `${label(scene, j)} and ${label(scene, i)}`;
        report(`${both} overlap at their ${end}s.`, robot[end], other[end]);
      }
      for (const wall of walls.filter((shape) => meetsWall(robot, end, shape))) {
        const verb =
          wall.kind === "domain" || wall.kind === "bounds" ? "is not inside" : "overlaps";
        report(`The ${end} of ${label(scene, i)} ${verb} ${shapeName(scene, wall)}.`, robot[end]);
      }
    }
  }
  return found;
}

// Returns the Java statement that builds the scene. A JSON string is also a Java string.
export function code(scene) {
  const call = (name, ...numbers) => `${name}(${numbers.flat(2).join(", ")})`;
  const named = ({name}) => (name ? `.named(${JSON.stringify(name)})` : "");
  const ringCode = (ring) =>
    isRectangle(ring) && ring[0][1] === ring[1][1]
      ? call("rectangle", ring[0], ring[2])
      : call("polygon", ring);
  const lines = [`var edited = scene()${named(scene)}`];
  if (scene.rule) lines.push(`.grid(${scene.rule})`);
  const cells = [];
  for (const {kind, rings} of scene.shapes) {
    const holes = rings.slice(1).map((ring) => `.withHole(${ringCode(ring)})`);
    if (kind === "bounds") lines.push(call(".bounds", box(rings[0])));
    else if (kind === "blocked") cells.push(rings[0][0].map((side) => side + 0.5));
    else lines.push(`.${kind}(${ringCode(rings[0])}${holes.join("")})`);
  }
  if (cells.length) lines.push(call(".blocked", cells));
  for (const robot of scene.robots) {
    const size = robot.size.every((side) => side === 1) ? "" : call(".size", robot.size);
    const trip = call("from", robot.start) + call(".to", robot.target);
    lines.push(`.robot(${trip}${size}${named(robot)})`);
  }
  return `${lines.join("\n    ")};`;
}
