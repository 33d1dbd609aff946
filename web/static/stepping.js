// What an arrow key does to a value.

const STEPS = { deg: 1, rpm: 100, count: 1 };
const LONGEST_STEPS = { mm: 0.5, 1: 0.1 };

/** One in the second figure, so that a gap of 0.45 mm and a force of 8000 N both move by a useful amount. */
function stepOf(value, unit) {
  const second = value ? 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1) : 0.1;
  return STEPS[unit] ?? Math.min(second, LONGEST_STEPS[unit] ?? Infinity);
}

/** The next round value or catalogue size up (`way` 1) or down (-1), within the limits. `scale` widens the step. */
export function stepped(value, way, { unit, limits: [least, most], sizes }, scale = 1) {
  let next;
  if (sizes) {
    next = (way > 0 ? sizes.find((size) => size > value) : sizes.findLast((size) => size < value)) ?? value;
  } else {
    const usual = stepOf(value * (1 + 1e-9 * way * Math.sign(value)), unit);
    const step = unit === "count" ? 1 : usual * Math.min(scale, 1);
    next = way * step * (Math.floor((way * value) / step + 1e-6) + Math.max(scale, 1));
  }
  return Number(Math.min(Math.max(next, least), most).toPrecision(10));
}
